import { ApiProperty } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { Max, Min } from 'class-validator';
import { LIMITS } from '../../engine/limits';
import type { Position } from '../../formats/tracks/track';
import { NumberField, TextField } from '../../http/fields';
import { type Place, POSTING_MARKS, type PostingMark } from './bridge-places';

export const SEARCH_WIDTH_FT = { least: 10, usual: 300, most: 2640 } as const;
const WIDTH_RANGE = {
  message: `$property must be from ${SEARCH_WIDTH_FT.least} to ${SEARCH_WIDTH_FT.most} ft`,
};

export class MapQuery {
  @TextField(LIMITS.idLength, { optional: true, description: 'Mark by this screening, and not by posting.' })
  screening?: string;
}

export class TrackOptions {
  @Max(SEARCH_WIDTH_FT.most, WIDTH_RANGE)
  @Min(SEARCH_WIDTH_FT.least, WIDTH_RANGE)
  @NumberField({ optional: true })
  @Type(() => Number)
  widthFt?: number;
}

export type MapRow = [
  id: string,
  name: string | null,
  latitude: number,
  longitude: number,
  mark: string,
  detail: string,
];

export class MapDto {
  @ApiProperty({ format: 'date', description: 'The day whose postings and closures are shown.' })
  day!: string;
  @ApiProperty({ type: Object, description: 'How many located bridges have each mark, mildest first.' })
  counts!: Record<string, number>;
  @ApiProperty({ type: [String], description: 'The ids of the bridges that have no location.' })
  withoutLocation!: string[];
  @ApiProperty({
    type: 'array',
    items: { type: 'array', items: {}, minItems: 6, maxItems: 6 },
    description: 'Rows of id, name, latitude, longitude, mark and detail.',
  })
  bridges!: MapRow[];
}

class ProposedBridgeDto implements Place {
  @ApiProperty() id!: string;
  @ApiProperty({ type: String, nullable: true }) name!: string | null;
  @ApiProperty() latitude!: number;
  @ApiProperty() longitude!: number;
  @ApiProperty({ enum: POSTING_MARKS }) status!: PostingMark;
  @ApiProperty() posting!: string;
  @ApiProperty({ description: 'From the start of the track to where it first passes.' }) alongMiles!: number;
  @ApiProperty({ description: 'From the track, at its closest.' }) offsetFt!: number;
}

export class TrackProposalDto {
  @ApiProperty() widthFt!: number;
  @ApiProperty() miles!: number;
  @ApiProperty({ type: [ProposedBridgeDto], description: 'In the order of travel.' })
  bridges!: ProposedBridgeDto[];
  @ApiProperty({ description: 'How many bridges have no location. No track can find them.' })
  withoutLocation!: number;
  @ApiProperty({ type: [String], description: 'Why the list may be incomplete.' }) warnings!: string[];
  @ApiProperty({
    type: 'array',
    items: {},
    description: "The track as a GeoJSON MultiLineString's coordinates.",
  })
  lines!: Position[][];
}
