import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsBase64, IsOptional, Matches } from 'class-validator';
import { NumberField, TextField } from '../../http/fields';

const OneLine = (): PropertyDecorator => Matches(/^[^\n]*$/, { message: '$property must be one line' });
const FewLines = (): PropertyDecorator =>
  Matches(/^[^\n]*(\n[^\n]*){0,3}$/, { message: '$property must be 4 lines or fewer' });

const LINES = { optional: true, description: 'Up to 4 lines.' };

export class SaveLetterheadDto {
  @TextField(150) @OneLine() agencyName!: string;
  @TextField(200, LINES) @FewLines() address?: string;
  @TextField(200, LINES) @FewLines() contact?: string;
  @TextField(100, { example: 'Permit Officer' }) @OneLine() signatoryTitle!: string;

  @ApiPropertyOptional({
    type: String,
    format: 'byte',
    nullable: true,
    description: 'A PNG or JPEG in base64. Absent keeps the logo, and null removes it.',
  })
  @IsOptional()
  @IsBase64()
  logo?: string | null;

  @NumberField({
    optional: true,
    description: 'The version that was edited. A stale one is refused with 409.',
  })
  version?: number;
}

export class LetterheadDto {
  @ApiProperty() agencyName!: string;
  @ApiProperty() address!: string;
  @ApiProperty() contact!: string;
  @ApiProperty() signatoryTitle!: string;
  @ApiProperty({ type: String, format: 'byte', nullable: true }) logo!: string | null;
  @ApiProperty({ description: '0 until one is saved.' }) version!: number;
}
