import { Entity } from 'typeorm';
import { IntegerColumn, JsonColumn, RealColumn, TextColumn } from '../database/columns';
import type { Adoption, RefinementSummary } from './refinement-types';

@Entity('refined_analyses')
export class RefinedAnalysisRow implements RefinementSummary {
  @TextColumn({ primary: true }) id!: string;
  @TextColumn() reference!: string;
  @TextColumn() bridgeId!: string;
  @IntegerColumn() bridgeVersion!: number;
  @TextColumn() scope!: 'bridge' | 'permit';
  @TextColumn({ nullable: true }) permitNumber!: string | null;
  @RealColumn({ nullable: true }) ratingFactorBefore!: number | null;
  @RealColumn({ nullable: true }) ratingFactorAfter!: number | null;
  @TextColumn() analyzedBy!: string;
  @TextColumn() analyzedAt!: string;
  @JsonColumn({ nullable: true }) adoption!: Adoption | null;
}
