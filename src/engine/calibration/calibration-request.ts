import { DEFAULT_ADTT } from '../bridge';
import { checkChoice, checkNumber, checkOptionalNumber } from '../input-checks';
import { refuseIfAny } from '../input-error';
import { LIMITS } from '../limits';
import { LEAST_BETA, TARGET_BETA } from '../reliability/load-cases';
import { checkSeed, checkTraffic } from '../traffic/study-options';
import { DESIGN_BETA } from './design-factor';
import { LEGAL_LOADINGS, type LegalLoading } from './legal';
import { PERMIT_CASES, type PermitCase } from './permit';
import { SIGN_TRUCKS, type SignLine } from './posted-load';

export const CALIBRATION_KINDS = [
  'legal',
  'permit',
  'posting',
  'condition',
  'rules',
  'missouri',
  'park',
] as const;
export type CalibrationKind = (typeof CALIBRATION_KINDS)[number];

export const SIGN_LINES = Object.keys(SIGN_TRUCKS) as SignLine[];
/** The report calibrates signs for quiet roads, where most posted bridges are. */
const POSTING_ADTT = 100;

export interface CalibrationSettings {
  kind: CalibrationKind;
  targetBeta: number;
  leastBeta?: number;
  /** Absent for Missouri's three volumes. */
  adtt?: number;
  loading: LegalLoading;
  case: PermitCase;
  divisible: boolean;
  line: SignLine;
  /** Behind a posted bridge's rating factor; the rule set's when absent. */
  loadFactor?: number;
  /** Takes a representative sample of the bridges. */
  sample: boolean;
  /** One site of the traffic study; all of them when absent. */
  site?: string;
  seed: number;
}

export type CalibrationRequest = Pick<CalibrationSettings, 'kind'> & Partial<CalibrationSettings>;

function usualTarget(kind: CalibrationKind): number {
  return kind === 'missouri' || kind === 'park' ? DESIGN_BETA : TARGET_BETA;
}

/** Fills in the defaults, and refuses what is out of range. */
export function calibrationSettingsOf(request: CalibrationRequest): CalibrationSettings {
  const {
    kind,
    loadFactor,
    site,
    divisible = false,
    sample = false,
    line = 'single-unit',
    seed = 1,
  } = request;
  const forSigns = kind === 'posting' || kind === 'condition';
  const {
    targetBeta = usualTarget(kind),
    leastBeta = kind === 'rules' ? Math.min(LEAST_BETA, targetBeta) : undefined,
  } = request;
  const { loading = forSigns ? 'one-lane-of-two' : 'two-lanes', case: permitCase = 'III' } = request;
  const { adtt = kind === 'missouri' ? undefined : forSigns ? POSTING_ADTT : DEFAULT_ADTT } = request;
  refuseIfAny([
    ...checkChoice('kind', kind, 'What to calibrate', CALIBRATION_KINDS),
    ...checkNumber('targetBeta', targetBeta, 'The target β', 0.5, 6),
    ...checkOptionalNumber('leastBeta', leastBeta, 'The least β', 0, 6),
    ...(kind === 'missouri' && adtt !== undefined
      ? checkTraffic(adtt)
      : checkOptionalNumber('adtt', adtt, 'The ADTT', 1, LIMITS.adtt)),
    ...checkChoice('loading', loading, 'The loading', LEGAL_LOADINGS),
    ...checkChoice('case', permitCase, 'The permit case', PERMIT_CASES),
    ...checkChoice('line', line, 'The line of the sign', SIGN_LINES),
    ...checkOptionalNumber('loadFactor', loadFactor, 'The load factor', 1, 5),
    ...checkSeed(seed),
  ]);
  return {
    kind,
    targetBeta,
    leastBeta,
    adtt,
    loading,
    case: permitCase,
    divisible,
    line,
    loadFactor,
    sample,
    site,
    seed,
  };
}
