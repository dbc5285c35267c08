import { Entity } from 'typeorm';
import {
  BooleanColumn,
  BytesColumn,
  IntegerColumn,
  JsonColumn,
  RealColumn,
  TextColumn,
} from '../../database/columns';
import type { Outcome } from '../../engine/rating/results';
import type { EngineerReview } from '../../letters/letter-input';
import type { DecisionStatus } from '../decision-status';
import type { Application, DecisionLink, Revocation } from '../decision-types';

/** A line of the register. Only `status`, `supersededBy` and `revocation` ever change. */
@Entity('decisions')
export class DecisionRow {
  @IntegerColumn({ primary: true }) serial!: number;
  @TextColumn() id!: string;
  @TextColumn() number!: string;
  /** The secret part of the public page's address. */
  @TextColumn() token!: string;
  @TextColumn() status!: DecisionStatus;
  @TextColumn() outcome!: Outcome;
  @TextColumn() applicantName!: string;
  @TextColumn() vehicleName!: string;
  @RealColumn() grossWeight!: number;
  @TextColumn() categoryKey!: string;
  @TextColumn() categoryName!: string;
  @IntegerColumn() bridgeCount!: number;
  @BooleanColumn() coversNetwork!: boolean;
  @TextColumn() validFrom!: string;
  @TextColumn() validTo!: string;
  @TextColumn() issuedAt!: string;
  @TextColumn() issuedOn!: string;
  @TextColumn() issuedBy!: string;
  @JsonColumn({ nullable: true }) supersedes!: DecisionLink | null;
  @JsonColumn({ nullable: true }) supersededBy!: DecisionLink | null;
  @JsonColumn({ nullable: true }) revocation!: Revocation | null;
  @TextColumn() letterSha256!: string;
  @TextColumn({ nullable: true }) idempotencyKey!: string | null;
  @TextColumn({ nullable: true }) requestFingerprint!: string | null;
}

/** The bulk of a decision, which the database refuses to change. */
@Entity('decision_records')
export class DecisionRecord {
  @IntegerColumn({ primary: true }) serial!: number;
  @JsonColumn() application!: Application;
  @JsonColumn({ nullable: true }) review!: EngineerReview | null;
  /** Gzipped JSON of its `DecisionInputs`. */
  @BytesColumn() inputs!: Buffer;
  /** Gzipped JSON of its `Trial`. */
  @BytesColumn() result!: Buffer;
  @BytesColumn() letter!: Buffer;
}

@Entity('decision_terms')
export class DecisionTerm {
  @TextColumn({ primary: true }) term!: string;
  @IntegerColumn({ primary: true }) serial!: number;
}

/** One row, with the last serial that was given out. */
@Entity('decision_counter')
export class DecisionCounter {
  @IntegerColumn({ primary: true }) id!: number;
  @IntegerColumn() serial!: number;
}
