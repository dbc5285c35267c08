import { checkEach, checkList, checkNumber, isRecord } from '../../engine/input-checks';
import { InputError } from '../../engine/input-error';
import type { TrafficSource } from '../../engine/calibration/traffic-source';
import type { TruckPool } from '../../engine/traffic/truck-pool';
import { readNamedFile, writeWholeFile } from '../../formats/disk';
import type { SavedStudy } from '../../traffic/study/study-types';

export function saveStudy(path: string, { study, pool }: SavedStudy): Promise<void> {
  return writeWholeFile(path, JSON.stringify({ ...study, pool }));
}

function parsed(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}

function isStudy(value: unknown): value is TrafficSource & { pool?: TruckPool } {
  if (!isRecord(value)) return false;
  const { sites, series, options } = value as TrafficSource;
  if (checkList('', sites, '', 1, Infinity).length + checkList('', series, '', 1, Infinity).length > 0)
    return false;
  const faults = checkEach('sites', sites, ({ fits, sideBySide }) =>
    isRecord(sideBySide) && Array.isArray(fits) && fits.length === series.length
      ? checkEach('fits', fits, (fit) =>
          [fit.oneTruck, fit.twoTrucks, fit.topOfCurve].flatMap((tail) => [
            ...checkNumber('mean', tail?.mean, '', -1000, 1000),
            ...checkNumber('deviation', tail?.deviation, '', 0, 1000),
          ]),
        )
      : [{ message: 'Incomplete.' }],
  );
  return faults.length === 0 && isRecord(options);
}

/** Reads what `spancheck wim --save` wrote. Its `--json` serves too, except that it has no trucks to simulate from. */
export async function loadStudy(path: string): Promise<{ traffic: TrafficSource; pool?: TruckPool }> {
  const study = parsed(await readNamedFile(path));
  if (isStudy(study)) return { traffic: study, pool: study.pool };
  throw new InputError({
    file: path,
    message: 'This is not a traffic study. Make one with "spancheck wim RECORDS --save FILE".',
  });
}
