import { Entity } from 'typeorm';
import { BooleanColumn, IntegerColumn, JsonColumn, TextColumn } from '../database/columns';
import type { Role } from './actor';

@Entity('accounts')
export class Account {
  @TextColumn({ primary: true }) id!: string;
  @TextColumn() username!: string;
  @TextColumn() name!: string;
  @JsonColumn() roles!: Role[];
  @TextColumn({ nullable: true }) passwordHash!: string | null;
  /** The issuer and subject of an account that single sign-on made. Such an account has no password. */
  @TextColumn({ nullable: true }) providerIdentity!: string | null;
  @BooleanColumn() disabled!: boolean;
  @IntegerColumn() version!: number;
  @TextColumn() createdAt!: string;
}
