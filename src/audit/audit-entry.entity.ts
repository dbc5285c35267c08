import { Entity } from 'typeorm';
import { IntegerColumn, TextColumn } from '../database/columns';

/** `before` and `after` are JSON text, kept as written because the hash covers their bytes. */
@Entity('audit_entries')
export class AuditEntry {
  @IntegerColumn({ primary: true }) sequence!: number;
  @TextColumn() at!: string;
  @TextColumn() actorKind!: string;
  @TextColumn() actorId!: string;
  @TextColumn() actorName!: string;
  @TextColumn() action!: string;
  @TextColumn() subject!: string;
  @TextColumn({ nullable: true }) before!: string | null;
  @TextColumn({ nullable: true }) after!: string | null;
  @TextColumn() previousHash!: string;
  @TextColumn() hash!: string;
}
