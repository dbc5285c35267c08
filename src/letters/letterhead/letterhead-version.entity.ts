import { Entity } from 'typeorm';
import { BytesColumn, IntegerColumn, TextColumn } from '../../database/columns';

/** The highest version is in force. */
@Entity('letterhead_versions')
export class LetterheadVersion {
  @IntegerColumn({ primary: true }) version!: number;
  @TextColumn() agencyName!: string;
  @TextColumn() address!: string;
  @TextColumn() contact!: string;
  @TextColumn() signatoryTitle!: string;
  @BytesColumn({ nullable: true }) logo!: Buffer | null;
}
