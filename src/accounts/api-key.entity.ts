import { Entity } from 'typeorm';
import { JsonColumn, TextColumn } from '../database/columns';
import type { Role } from './actor';

@Entity('api_keys')
export class ApiKey {
  @TextColumn({ primary: true }) id!: string;
  @TextColumn() name!: string;
  @TextColumn() prefix!: string;
  @TextColumn() keyHash!: string;
  @JsonColumn() roles!: Role[];
  @TextColumn() createdAt!: string;
  @TextColumn() createdBy!: string;
  @TextColumn({ nullable: true }) revokedAt!: string | null;
}
