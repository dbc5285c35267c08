import { Entity } from 'typeorm';
import type { Signs } from '../bridges/bridge-types';
import { BytesColumn, IntegerColumn, JsonColumn, RealColumn, TextColumn } from '../database/columns';
import type { BridgeStatus } from '../engine/bridge';
import type { Difference } from './difference';
import type { SignType } from './sign/sign';

/** A cache of what the rating recommends for one version of a bridge under one state of the rules. */
@Entity('computed_postings')
export class ComputedPosting {
  @TextColumn({ primary: true }) bridgeId!: string;
  @IntegerColumn() bridgeVersion!: number;
  @TextColumn() rulesStamp!: string;
  /** Null if the calculation failed. */
  @TextColumn({ nullable: true }) status!: BridgeStatus | null;
  @IntegerColumn({ nullable: true }) singleUnitTons!: number | null;
  @IntegerColumn({ nullable: true }) semiTrailerTons!: number | null;
  @IntegerColumn({ nullable: true }) emergencyTons!: number | null;
  @RealColumn({ nullable: true }) ratingFactor!: number | null;
  @RealColumn({ nullable: true }) beta!: number | null;
  /** Null where it is what is in force. */
  @TextColumn({ nullable: true }) difference!: Difference | null;
  /** The worst has the lowest. */
  @RealColumn() rank!: number;
}

@Entity('posting_orders')
export class PostingOrder {
  @IntegerColumn({ primary: true }) sequence!: number;
  @TextColumn() number!: string;
  @TextColumn() bridgeId!: string;
  @TextColumn({ nullable: true }) bridgeName!: string | null;
  /** The version that was rated. The order itself made the next. */
  @IntegerColumn() bridgeVersion!: number;
  @JsonColumn() ordered!: Signs;
  @JsonColumn() previous!: Signs;
  /** Null for a bridge with no rated sections. */
  @JsonColumn({ nullable: true }) computed!: Signs | null;
  @TextColumn({ nullable: true }) sign!: SignType | null;
  @RealColumn({ nullable: true }) ratingFactor!: number | null;
  /** Under ordinary traffic, and under trucks at the ordered weights. */
  @RealColumn({ nullable: true }) beta!: number | null;
  @RealColumn({ nullable: true }) postedBeta!: number | null;
  @TextColumn() rules!: string;
  @TextColumn({ nullable: true }) reason!: string | null;
  @TextColumn() issuedAt!: string;
  @TextColumn() issuedOn!: string;
  @TextColumn() issuedBy!: string;
  @BytesColumn({ select: false }) pdf!: Buffer;
}

export type OrderRecord = Omit<PostingOrder, 'sequence' | 'pdf'>;
