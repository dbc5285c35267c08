import { Entity } from 'typeorm';
import { TextColumn } from '../database/columns';

@Entity('sessions')
export class Session {
  @TextColumn({ primary: true }) tokenHash!: string;
  @TextColumn() accountId!: string;
  @TextColumn() startedAt!: string;
  @TextColumn() seenAt!: string;
}
