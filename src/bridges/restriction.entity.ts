import { Entity } from 'typeorm';
import { RealColumn, SerialColumn, TextColumn } from '../database/columns';

export const RESTRICTION_KINDS = ['closure', 'weight-limit'] as const;
export type RestrictionKind = (typeof RESTRICTION_KINDS)[number];

/** A closure or weight limit that holds on certain days. It is never edited, only lifted. */
@Entity('bridge_restrictions')
export class TemporaryRestriction {
  @SerialColumn() id!: number;
  @TextColumn() bridgeId!: string;
  @TextColumn() kind!: RestrictionKind;
  @RealColumn({ nullable: true }) maxGrossTons!: number | null;
  @TextColumn() firstDay!: string;
  /** Null until further notice. */
  @TextColumn({ nullable: true }) lastDay!: string | null;
  @TextColumn() reason!: string;
  @TextColumn() createdAt!: string;
  @TextColumn() createdBy!: string;
  @TextColumn({ nullable: true }) liftedAt!: string | null;
  @TextColumn({ nullable: true }) liftedBy!: string | null;
}
