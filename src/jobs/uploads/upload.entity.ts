import { Entity } from 'typeorm';
import { BytesColumn, IntegerColumn, RealColumn, TextColumn } from '../../database/columns';

@Entity('uploads')
export class Upload {
  @TextColumn({ primary: true }) id!: string;
  @TextColumn() name!: string;
  @RealColumn() size!: number;
  /** Null until the last chunk is stored. */
  @TextColumn({ nullable: true }) sha256!: string | null;
  @TextColumn() savedAt!: string;
}

@Entity('upload_chunks')
export class UploadChunk {
  @TextColumn({ primary: true }) uploadId!: string;
  @IntegerColumn({ primary: true }) position!: number;
  @BytesColumn() bytes!: Buffer;
}
