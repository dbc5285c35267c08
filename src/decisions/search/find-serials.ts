import type { EntityManager } from 'typeorm';

/** An index range that lists decisions in the order of their serials. */
export type Filter = { term: string } | { status: string };

export interface SerialRange {
  first: number;
  last: number;
  order: 'ASC' | 'DESC';
}

export const EVERY_SERIAL: SerialRange = { first: 0, last: 2 ** 31 - 1, order: 'DESC' };

/** How far down each range to look, to judge which is the sparsest. */
const PROBE_DEPTH = 200;

const sourceOf = (filter: Filter): { table: string; column: string; value: string } =>
  'term' in filter
    ? { table: 'decision_terms', column: 'term', value: filter.term }
    : { table: 'decisions', column: 'status', value: filter.status };

/** Walks the first filter's range, and looks each serial up in the others. */
async function walk(
  manager: EntityManager,
  [driver, ...others]: readonly Filter[],
  range: SerialRange,
  skip: number,
  take: number,
): Promise<number[]> {
  const source = driver && sourceOf(driver);
  const query = manager
    .createQueryBuilder()
    .select('found.serial', 'serial')
    .from(source?.table ?? 'decisions', 'found');
  if (source?.column === 'status' && range.first === EVERY_SERIAL.first && range.last === EVERY_SERIAL.last) {
    // Given an equality, PostgreSQL takes statuses to be evenly spread, and walks every decision instead.
    query.where('found.status BETWEEN :value AND :value', source).orderBy('found.status', range.order);
  } else {
    query.where('found.serial BETWEEN :first AND :last', range);
    if (source) query.andWhere(`found.${source.column} = :value`, source);
  }
  others.map(sourceOf).forEach(({ table, column, value }, i) => {
    // Not EXISTS, which PostgreSQL may turn into a join that reads the whole of a long range.
    const lookUp = `SELECT 1 FROM ${table} other WHERE other.${column} = :value${i} AND other.serial = found.serial`;
    query.andWhere(`(${lookUp}) IS NOT NULL`, { [`value${i}`]: value });
  });
  const rows = await query
    .addOrderBy('found.serial', range.order)
    .offset(skip)
    .limit(take)
    .getRawMany<{ serial: number }>();
  return rows.map(({ serial }) => serial);
}

async function sparsestFirst(
  manager: EntityManager,
  filters: readonly Filter[],
  range: SerialRange,
): Promise<Filter[]> {
  const probed = [];
  for (const filter of filters) {
    const [serial] = await walk(manager, [filter], range, PROBE_DEPTH, 1);
    const reach = serial === undefined ? Number.MAX_VALUE : range.order === 'ASC' ? serial : -serial;
    probed.push({ filter, reach });
  }
  return probed.sort((one, other) => other.reach - one.reach).map(({ filter }) => filter);
}

/** Serials that meet every filter of at least one of the alternatives. */
export async function findSerials(
  manager: EntityManager,
  alternatives: readonly (readonly Filter[])[],
  range: SerialRange,
  { skip, take }: { skip: number; take: number },
): Promise<number[]> {
  const passed = alternatives.length === 1 ? skip : 0;
  const found = new Set<number>();
  for (const filters of alternatives) {
    const ordered = filters.length > 1 ? await sparsestFirst(manager, filters, range) : filters;
    for (const serial of await walk(manager, ordered, range, passed, skip - passed + take)) found.add(serial);
  }
  const sign = range.order === 'ASC' ? 1 : -1;
  return [...found].sort((one, other) => sign * (one - other)).slice(skip - passed, skip - passed + take);
}
