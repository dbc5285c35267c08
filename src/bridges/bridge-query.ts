import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import { escapeLike } from '../database/like';
import { type Basis, BRIDGE_STATUSES, type BridgeStatus } from '../engine/bridge';
import { LIMITS } from '../engine/limits';
import { ChoiceField, TextField } from '../http/fields';
import { PageQuery } from '../http/paging';
import { searchable } from './bridge-rows';
import { BridgeHead } from './bridge.entity';

const BASES: readonly Basis[] = ['rating', 'drawing', 'inventory'];
const MOST_WORDS = 12;

export class BridgeQuery extends PageQuery {
  @TextField(LIMITS.idLength + LIMITS.nameLength, {
    optional: true,
    description: 'Words that are all in the id or the name.',
  })
  q?: string;

  @ChoiceField(BRIDGE_STATUSES, { optional: true })
  status?: BridgeStatus;

  @ChoiceField(BASES, { optional: true })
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
