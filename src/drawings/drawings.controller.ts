import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Roles } from '../accounts/access';
import { type Drawing, DRAWING_KINDS } from '../engine/capacity/drawing';
import { fieldsOf, flagsOf } from '../engine/capacity/drawing-fields';
import { NumberField, SchemaField } from '../http/fields';
import { type DrawingTrial, DrawingsService } from './drawings.service';

function schemaOf(kind: Drawing['kind']): object {
  const fields = fieldsOf(kind);
  const numbers = fields.map(({ key, label, unit, least, most, hint }): [string, object] => [
    key,
    {
      type: 'number',
      minimum: least,
      maximum: most,
      description: [label, unit, hint].filter(Boolean).join('; '),
    },
  ]);
  return {
    title: kind,
    type: 'object',
    required: [
      'kind',
      'spans',
      ...flagsOf(kind),
      ...fields.filter(({ optional }) => !optional).map(({ key }) => key),
    ],
    properties: {
      kind: { type: 'string', enum: [kind] },
      spans: { type: 'array', items: { type: 'number' }, description: 'ft' },
      ...Object.fromEntries(flagsOf(kind).map((flag) => [flag, { type: 'boolean' }])),
      ...Object.fromEntries(numbers),
    },
  };
}

class DrawingTrialRequest {
  @SchemaField({ oneOf: DRAWING_KINDS.map(schemaOf) }) drawing!: unknown;
  @NumberField({ example: 2 }) lanes!: number;
  @NumberField({ optional: true, description: 'Trucks a day in one direction; 5,000 if left out.' })
  adtt?: number;
}

@ApiTags('Bridges')
@Controller('api/v1/drawings')
export class DrawingsController {
  constructor(private readonly drawings: DrawingsService) {}

  @Post('trial')
  @HttpCode(200)
  @Roles('engineer')
  @ApiOperation({
    summary: 'Compute and rate a drawing. Stores nothing',
    description: "To store it, send it as a bridge's `drawing`.",
  })
  @ApiOkResponse({
    description: 'Its `units`, each of its `members` with their quantities, `warnings`, and the `rating`.',
  })
  trial(@Body() { drawing, lanes, adtt }: DrawingTrialRequest): Promise<DrawingTrial> {
    return this.drawings.trial(drawing as Drawing, lanes, adtt);
  }
}
