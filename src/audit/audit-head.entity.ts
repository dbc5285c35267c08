import { Entity } from 'typeorm';
import { IntegerColumn, TextColumn } from '../database/columns';

/** The last entry that a key signed. There is one row for each key, named by its certificate's fingerprint. */
@Entity('audit_heads')
export class AuditHead {
  @TextColumn({ primary: true }) fingerprint!: string;
  @IntegerColumn() sequence!: number;
  @TextColumn() hash!: string;
  @TextColumn() signature!: string;
}
