import { DEFAULT_ADTT } from '../bridge';
import { checkBeam } from '../check-bridge';
import {
  allOf,
  checkList,
  checkNumber,
  checkOptionalNumber,
  checkWholeNumber,
  within,
} from '../input-checks';
import { type InputProblem, refuseIfAny } from '../input-error';
import { TABLE_SPANS_FT } from '../reliability/maximum-load';
import { LIMIT_NAMES, SCREENING_LIMITS, type ScreeningLimits, USUAL_LIMITS } from './screening/screening';

export const RATING_YEARS = 5;
export const DESIGN_YEARS = 75;
const MOST_STUDY_ADTT = 30_000;

export interface StudyOptions {
  /** Simple spans, in ft. */
  spans: number[];
  /** Continuous beams for the Missouri simulation, each as its spans. */
  continuous: number[][];
  adtt: number;
  years: number;
  /** Replaces the measured or tabulated chance of another truck alongside. */
  sideBySide?: number;
  girderSpacing: number;
  simulatedDays: number;
  resamples: number;
  seed: number;
  limits: ScreeningLimits;
}

export type StudyRequest = Partial<Omit<StudyOptions, 'limits'>> & { limits?: Partial<ScreeningLimits> };

function checkLimits(limits: Partial<ScreeningLimits>): InputProblem[] {
  return Object.entries(limits).flatMap(([name, value]) => {
    const known = LIMIT_NAMES.find((one) => one === name);
    if (!known)
      return [{ field: name, message: `There is no such limit. The limits are ${LIMIT_NAMES.join(', ')}.` }];
    return checkOptionalNumber(
      name,
      value,
      'The limit',
      SCREENING_LIMITS[known].least,
      SCREENING_LIMITS[known].most,
    );
  });
}

export function checkTraffic(adtt: unknown, field = 'adtt'): readonly InputProblem[] {
  return checkNumber(field, adtt, 'The ADTT', 1, MOST_STUDY_ADTT);
}

export function checkSeed(seed: unknown): readonly InputProblem[] {
  return checkWholeNumber('seed', seed, 'The seed', 0, 2 ** 31 - 1);
}

/** Fills in the defaults, and refuses what is out of range. */
export function studyOptionsOf(request: StudyRequest): StudyOptions {
  const {
    spans = TABLE_SPANS_FT,
    continuous = [],
    adtt = DEFAULT_ADTT,
    years = RATING_YEARS,
    sideBySide,
  } = request;
  const { girderSpacing = 8, simulatedDays = 100, resamples = 200, seed = 1, limits = {} } = request;
  refuseIfAny(
    allOf(checkList('spans', spans, 'spans', 1, 12), checkList('continuous', continuous, 'beams', 0, 6)),
  );
  refuseIfAny([
    ...spans.flatMap((span) => checkNumber('spans', span, 'Each span', 10, 1000, 'ft')),
    ...continuous.flatMap((beam) =>
      checkBeam({ spans: beam }).map((problem) => ({ ...problem, field: 'continuous' })),
    ),
    ...checkTraffic(adtt),
    ...checkNumber('years', years, 'The period', 0.1, 200, 'years'),
    ...checkOptionalNumber('sideBySide', sideBySide, 'The side-by-side probability', 0.0001, 1),
    ...checkNumber('girderSpacing', girderSpacing, 'The girder spacing', 3.5, 16, 'ft'),
    ...checkWholeNumber('simulatedDays', simulatedDays, 'The number of simulated days', 30, 2000),
    ...checkWholeNumber('resamples', resamples, 'The number of resamples', 40, 5000),
    ...checkSeed(seed),
    ...within('limits', checkLimits(limits)),
  ]);
  const chosen = Object.fromEntries(LIMIT_NAMES.map((name) => [name, limits[name] ?? USUAL_LIMITS[name]]));
  return {
    spans: [...new Set(spans)],
    ...{ continuous, adtt, years, sideBySide, girderSpacing, simulatedDays, resamples, seed },
    limits: chosen as ScreeningLimits,
  };
}
