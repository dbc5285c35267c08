import { type EntityManager, In, LessThanOrEqual, MoreThanOrEqual } from 'typeorm';
import { DecisionRow } from '../store/decision.entity';
import type { DecisionQuery } from './decision-query';
import { EVERY_SERIAL, type Filter, findSerials, type SerialRange } from './find-serials';
import { bridgeTerm, categoryTerm, numberTerm, outcomeTerm, termsOfQuery } from './search-terms';

/** The text is words of the application, a bridge's id or a decision's number. */
function alternativesOf({ q, status, outcome, category, bridge }: DecisionQuery): Filter[][] {
  const terms = [
    outcome && outcomeTerm(outcome),
    category && categoryTerm(category),
    bridge && bridgeTerm(bridge),
  ];
  const common: Filter[] = [
    ...terms.flatMap((term) => (term ? [{ term }] : [])),
    ...(status ? [{ status }] : []),
  ];
  if (!q) return [common];
  return [termsOfQuery(q), [bridgeTerm(q)], /^\W*\d{4}\W+\d+\W*$/.test(q) ? [numberTerm(q)] : []]
    .filter((words) => words.length > 0)
    .map((words) => [...words.map((term) => ({ term })), ...common]);
}

/** Days of issue rise with serials, so a run of days is a run of serials. */
async function rangeOf(
  manager: EntityManager,
  { issuedFrom, issuedTo, order }: DecisionQuery,
): Promise<SerialRange> {
  const edge = async (day: string, side: 'ASC' | 'DESC'): Promise<number | undefined> => {
    const issuedOn = side === 'ASC' ? MoreThanOrEqual(day) : LessThanOrEqual(day);
    const [row] = await manager.find(DecisionRow, {
      where: { issuedOn },
      order: { issuedOn: side, serial: side },
      take: 1,
    });
    return row?.serial;
  };
  const { first, last } = EVERY_SERIAL;
  return {
    first: issuedFrom ? ((await edge(issuedFrom, 'ASC')) ?? last) : first,
    last: issuedTo ? ((await edge(issuedTo, 'DESC')) ?? first) : last,
    order: order === 'oldest' ? 'ASC' : 'DESC',
  };
}

export async function searchRegister(
  manager: EntityManager,
  query: DecisionQuery,
  window: { skip: number; take: number },
): Promise<DecisionRow[]> {
  const range = await rangeOf(manager, query);
  const serials = await findSerials(manager, alternativesOf(query), range, window);
  return manager.find(DecisionRow, { where: { serial: In(serials) }, order: { serial: range.order } });
}
