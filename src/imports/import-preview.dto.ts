import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { BridgeFormat } from '../formats/read-bridges';

export const MOST_LISTED = 1000;

export class BridgeChange {
  @ApiProperty() id!: string;
  @ApiPropertyOptional() name?: string;
  @ApiProperty({ type: [String], example: ['ADTT: 1000 → 1500'] }) details!: string[];
}

class SkippedRowDto {
  @ApiProperty() row!: number;
  @ApiProperty() reason!: string;
}

export class ImportPreview {
  @ApiProperty() file!: string;
  @ApiProperty({ enum: ['csv', 'xlsx', 'json', 'nbi-delimited', 'nbi-fixed-width'] }) format!: BridgeFormat;
  @ApiProperty({ description: 'False for a preview.' }) stored!: boolean;
  @ApiProperty() added!: number;
  @ApiProperty() changed!: number;
  @ApiProperty() unchanged!: number;
  @ApiProperty({ type: [BridgeChange], description: `The first ${MOST_LISTED}.` }) additions!: BridgeChange[];
  @ApiProperty({ type: [BridgeChange], description: `The first ${MOST_LISTED}.` }) changes!: BridgeChange[];
  @ApiProperty({ type: [SkippedRowDto], description: 'Every inventory row that is not a bridge.' })
  skipped!: SkippedRowDto[];
  @ApiProperty({ type: [String] }) warnings!: string[];
  @ApiProperty({ description: 'Rises with every change to any bridge.' }) changeStamp!: number;
  @ApiProperty({ description: 'Of the bridges to be stored and the versions that they replace.' })
  digest!: string;
}
