import { Entity } from 'typeorm';
import { IntegerColumn, TextColumn } from '../database/columns';

@Entity('rate_counters')
export class RateCounter {
  @TextColumn({ primary: true }) name!: string;
  @IntegerColumn() used!: number;
  @TextColumn() endsAt!: string;
}
