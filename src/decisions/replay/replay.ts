import { Between } from 'typeorm';
import type { Database } from '../../database/database';
import { InputError } from '../../engine/input-error';
import type { Decision } from '../../engine/rating/results';
import { plain } from '../../http/fields';
import { isDay } from '../../settings/calendar';
import { calculate } from '../calculation/calculate';
import type { DecisionInputs, Trial } from '../decision-types';
import { EVERY_SERIAL } from '../search/find-serials';
import { DecisionRecord, DecisionRow } from '../store/decision.entity';
import { letterHash, unpack } from '../store/packing';
import { type Difference, differences } from './differences';

const BATCH = 200;

export interface ReplayScope {
  number?: string;
  /** The first day of issue to replay. */
  since?: string;
}

export interface ReplayReport {
  replayed: number;
  differing: { id: string; number: string; differences: Difference[] }[];
}

/** What a decision rests on. Wording and working are left out, so that a later version may improve them. */
function findingsOf({
  outcome,
  governingBridgeId,
  heaviestPassingKip,
  legalWeight,
  bridges,
}: Decision): object {
  return {
    outcome,
    governingBridgeId,
    heaviestPassingKip,
    needsPermit: legalWeight.needsPermit,
    bridges: bridges.map(({ id, outcome, ratingFactor, loadFactor, beta, legal, posting, ...bridge }) => ({
      id,
      outcome,
      ratingFactor,
      loadFactor,
      beta,
      crawlRatingFactor: bridge.withCondition?.ratingFactor,
      conditionCount: bridge.conditions.length,
      reasons: bridge.reasons.map(({ code }) => code),
      legal: {
        ratingFactor: legal.ratingFactor,
        loadFactor: legal.loadFactor,
        beta: legal.beta,
        trucks: legal.trucks,
      },
      posting: { ...posting, governing: undefined },
    })),
  };
}

async function replayOne(row: DecisionRow, record: DecisionRecord | null): Promise<Difference[]> {
  try {
    if (!record) throw new Error('Its inputs, result and letter are missing.');
    const inputs = await unpack<DecisionInputs>(record.inputs);
    const decision = calculate(inputs);
    const register = {
      outcome: record.review?.outcome ?? decision.outcome,
      applicantName: inputs.application.applicant.name,
      grossWeight: decision.vehicle.grossWeight,
      validFrom: inputs.application.validFrom,
      validTo: inputs.application.validTo,
      letterSha256: letterHash(record.letter),
    };
    return [
      ...differences(findingsOf(await unpack<Trial>(record.result)), plain(findingsOf(decision))),
      ...differences(row, { ...row, ...register }, 'register'),
    ];
  } catch (error) {
    return [{ field: 'error', stored: row.outcome, replayed: (error as Error).message }];
  }
}

/** Gives the engine each decision's stored inputs again, and compares. */
export async function replay(
  database: Database,
  { number, since = '' }: ReplayScope = {},
): Promise<ReplayReport> {
  if (since && !isDay(since))
    throw new InputError({ field: '--since', message: 'Give a day such as 2027-01-01.' });
  const report: ReplayReport = { replayed: 0, differing: [] };
  for (let first = 0; ;) {
    const where = { serial: Between(first, EVERY_SERIAL.last), ...(number === undefined ? {} : { number }) };
    const rows = await database.read((manager) =>
      manager.find(DecisionRow, { where, order: { serial: 'ASC' }, take: BATCH }),
    );
    for (const row of rows.filter(({ issuedOn }) => issuedOn >= since)) {
      const record = await database.read((manager) =>
        manager.findOneBy(DecisionRecord, { serial: row.serial }),
      );
      const found = await replayOne(row, record);
      if (found.length > 0) report.differing.push({ id: row.id, number: row.number, differences: found });
      report.replayed++;
    }
    if (rows.length < BATCH) break;
    first = rows[BATCH - 1].serial + 1;
  }
  if (number !== undefined && report.replayed === 0)
    throw new InputError({ message: `There is no decision ${number}.` });
  return report;
}
