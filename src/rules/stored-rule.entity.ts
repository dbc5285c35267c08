import { Entity } from 'typeorm';
import { BooleanColumn, IntegerColumn, JsonColumn, TextColumn } from '../database/columns';
import type { RuleDefinition, RuleKind } from './rule-types';

/** One version of a legal truck, permit category or load factor. Each rule set has a history of its own. */
@Entity('rule_versions')
export class StoredRule {
  @TextColumn({ primary: true }) ruleSet!: string;
  @IntegerColumn({ primary: true }) sequence!: number;
  @TextColumn() kind!: RuleKind;
  @TextColumn() key!: string;
  @IntegerColumn() version!: number;
  /** Null for a built-in rule, which has always held. */
  @TextColumn({ nullable: true }) effectiveFrom!: string | null;
  @BooleanColumn() retired!: boolean;
  @JsonColumn() definition!: RuleDefinition;
  @TextColumn() reason!: string;
  @TextColumn() changedBy!: string;
  @TextColumn() changedAt!: string;
}
