import { Entity } from 'typeorm';
import { BooleanColumn, IntegerColumn, RealColumn, TextColumn } from '../database/columns';
import type { Basis, BridgeStatus } from '../engine/bridge';

/** Points at a bridge's latest version. It holds only what lists show, so that a search reads little. */
@Entity('bridges')
export class BridgeHead {
  @TextColumn({ primary: true }) id!: string;
  @IntegerColumn() version!: number;
  /** The change stamp of its last version or restriction. */
  @IntegerColumn() stamp!: number;
  @BooleanColumn() retired!: boolean;
  @BooleanColumn() example!: boolean;
  @TextColumn({ nullable: true }) name!: string | null;
  @TextColumn() searchText!: string;
  @TextColumn() basis!: Basis;
  @TextColumn() status!: BridgeStatus;
  @IntegerColumn({ nullable: true }) singleUnitTons!: number | null;
  @IntegerColumn({ nullable: true }) semiTrailerTons!: number | null;
  @TextColumn() spans!: string;
  @IntegerColumn() lanes!: number;
  @RealColumn() adtt!: number;
}

@Entity('bridge_versions')
export class BridgeVersion {
  @TextColumn({ primary: true }) bridgeId!: string;
  @IntegerColumn({ primary: true }) version!: number;
  @BooleanColumn() retired!: boolean;
  @TextColumn() savedAt!: string;
  @TextColumn() savedBy!: string;
  @TextColumn({ nullable: true }) reason!: string | null;
  /** JSON text, parsed only where it is needed. */
  @TextColumn({ nullable: true }) postingOrder!: string | null;
  @TextColumn() data!: string;
}

/** One row, written under the bridges' lock. */
@Entity('bridge_register')
export class BridgeRegister {
  @IntegerColumn({ primary: true }) id!: number;
  @IntegerColumn() stamp!: number;
  /** Whether the first start has already loaded the examples, or passed them over. */
  @BooleanColumn() examplesOffered!: boolean;
}
