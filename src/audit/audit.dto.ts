import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsOptional, IsString } from 'class-validator';
import { PageQuery } from '../http/paging';
import { IsDay } from '../http/validation';
import type { AuditEntry } from './audit-entry.entity';

export class AuditQuery extends PageQuery {
  @ApiPropertyOptional({ description: 'The whole name of an account or an API key.' })
  @IsOptional()
  @IsString()
  actor?: string;

  @ApiPropertyOptional({ example: 'account.updated' })
  @IsOptional()
  @IsString()
  action?: string;

  @ApiPropertyOptional({ description: "A bridge's id, a permit's number or a username." })
  @IsOptional()
  @IsString()
  subject?: string;

  @ApiPropertyOptional({ format: 'date' })
  @IsOptional()
  @IsDay()
  from?: string;

  @ApiPropertyOptional({ format: 'date' })
  @IsOptional()
  @IsDay()
  to?: string;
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
