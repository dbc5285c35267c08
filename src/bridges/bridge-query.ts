import { ApiPropertyOptional } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { IsIn, IsOptional, IsString, MaxLength } from 'class-validator';
import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import { escapeLike } from '../database/like';
import { type Basis, BRIDGE_STATUSES, type BridgeStatus } from '../engine/bridge';
import { LIMITS } from '../engine/limits';
import { PageQuery } from '../http/paging';
import { searchable } from './bridge-rows';
import { BridgeHead } from './bridge.entity';

export const BASES: readonly Basis[] = ['rating', 'drawing', 'inventory'];
const MOST_WORDS = 12;

const BlankIsAbsent = (): PropertyDecorator =>
  Transform(({ value }) => (value === '' ? undefined : (value as unknown)));

export class BridgeQuery extends PageQuery {
  @ApiPropertyOptional({ description: 'Words that are all in the id or the name.' })
  @IsOptional()
  @IsString()
  @MaxLength(LIMITS.idLength + LIMITS.nameLength)
  q?: string;

  @ApiPropertyOptional({ enum: BRIDGE_STATUSES })
  @BlankIsAbsent()
  @IsOptional()
  @IsIn(BRIDGE_STATUSES)
  status?: BridgeStatus;

  @ApiPropertyOptional({ enum: BASES })
  @BlankIsAbsent()
  @IsOptional()
  @IsIn(BASES)
  basis?: Basis;
}

/** The bridges that match, by id, but with one whose id is the whole search first. */
export function selectMatching(
  manager: EntityManager,
  { q = '', status, basis }: BridgeQuery,
): SelectQueryBuilder<BridgeHead> {
  const query = manager.createQueryBuilder(BridgeHead, 'head').where('NOT head.retired');
  if (status) query.andWhere('head.status = :status', { status });
  if (basis) query.andWhere('head.basis = :basis', { basis });
  const words = searchable(q).split(/\s+/).filter(Boolean).slice(0, MOST_WORDS);
  words.forEach((word, i) =>
    query.andWhere(`head.searchText LIKE :word${i} ESCAPE '\\'`, { [`word${i}`]: `%${escapeLike(word)}%` }),
  );
  if (words.length > 0) {
    query
      .orderBy('CASE WHEN LOWER(head.id) = :whole THEN 0 ELSE 1 END')
      .setParameter('whole', words.join(' '));
  }
  return query.addOrderBy('head.id');
}
