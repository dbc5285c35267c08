import { ApiProperty } from '@nestjs/swagger';
import { DayField, TextField } from '../http/fields';
import { PageQuery } from '../http/paging';
import type { AuditEntry } from './audit-entry.entity';

export class AuditQuery extends PageQuery {
  @TextField(200, { optional: true, description: 'The whole name of an account or an API key.' })
  actor?: string;

  @TextField(200, { optional: true, example: 'account.updated' })
  action?: string;

  @TextField(500, { optional: true, description: "A bridge's id, a permit's number or a username." })
  subject?: string;

  @DayField({ optional: true }) from?: string;
  @DayField({ optional: true }) to?: string;
}

class AuditActor {
  @ApiProperty({ enum: ['account', 'api-key', 'system'] }) kind!: string;
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
}

export class AuditEntryView {
  @ApiProperty({ type: 'integer' }) sequence!: number;
  @ApiProperty({ format: 'date-time' }) at!: string;
  @ApiProperty() actor!: AuditActor;
  @ApiProperty() action!: string;
  @ApiProperty() subject!: string;
  @ApiProperty({ type: Object, nullable: true }) before!: unknown;
  @ApiProperty({ type: Object, nullable: true }) after!: unknown;
  @ApiProperty() previousHash!: string;
  @ApiProperty() hash!: string;
}

/** An entry that was tampered with may no longer be JSON, and must still be shown. */
function valueOf(json: string | null): unknown {
  try {
    return json && JSON.parse(json);
  } catch {
    return json;
  }
}

export function viewOfEntry({
  actorKind,
  actorId,
  actorName,
  before,
  after,
  ...rest
}: AuditEntry): AuditEntryView {
  const actor = { kind: actorKind, id: actorId, name: actorName };
  return { ...rest, actor, before: valueOf(before), after: valueOf(after) };
}
