import { Entity } from 'typeorm';
import { JsonColumn, TextColumn } from '../database/columns';
import type { RuleChange } from './read-changes';

export const PROPOSAL_STATUSES = ['open', 'adopted', 'declined'] as const;
export type ProposalStatus = (typeof PROPOSAL_STATUSES)[number];

export interface Resolution {
  by: string;
  on: string;
  reason?: string;
  effectiveFrom?: string;
}

/** Changes that an engineer suggests. They have no effect until an administrator adopts them. */
@Entity('rule_proposals')
export class Proposal {
  @TextColumn({ primary: true }) id!: string;
  @TextColumn() title!: string;
  @TextColumn() reason!: string;
  @TextColumn({ nullable: true }) source!: string | null;
  @JsonColumn() changes!: RuleChange[];
  @TextColumn() status!: ProposalStatus;
  @TextColumn() proposedBy!: string;
  @TextColumn() proposedAt!: string;
  @JsonColumn({ nullable: true }) resolution!: Resolution | null;
}
