import type { CalibrationResult } from '../../engine/calibration/calibrate';
import {
  CALIBRATION_KINDS,
  type CalibrationKind,
  calibrationSettingsOf,
} from '../../engine/calibration/calibration-request';
import { numbersIn } from '../../traffic/form-numbers';
import {
  basisSection,
  CASE_NAMES,
  findingSections,
  LOADING_NAMES,
} from '../../traffic/report/calibration-sections';
import { SYNTHETIC_NOTICE } from '../../traffic/report/report';
import { filledIn, type FormValues, textOf } from '../pages/form';
import { sectionView } from './section-view';

const TABS: Record<CalibrationKind, string> = {
  legal: 'Legal loads',
  permit: 'Permits',
  posting: 'Posting',
  condition: 'Condition',
  rules: 'All load factors',
  missouri: 'Missouri α',
  park: 'Park',
};

const optionsOf = (names: Record<string, string>): object[] =>
  Object.entries(names).map(([value, label]) => ({ value, label }));

export const CHOICES = {
  tabs: optionsOf(TABS),
  loadings: optionsOf(LOADING_NAMES),
  cases: optionsOf(CASE_NAMES),
  bridgeSets: optionsOf({
    reference: 'The 25 reference bridges',
    sample: 'A sample of our rated bridges',
    inventory: 'All our rated bridges',
  }),
};

export function kindIn(values: FormValues): CalibrationKind {
  return CALIBRATION_KINDS.find((kind) => kind === textOf(values, 'kind')) ?? 'legal';
}

/** What was asked for, over the usual settings of its kind. */
export function withUsualValues(values: FormValues): FormValues {
  const {
    kind,
    targetBeta,
    leastBeta = '',
    adtt = '',
    loading,
    line,
    case: permitCase,
  } = calibrationSettingsOf({ kind: kindIn(values) });
  const usual = { targetBeta, leastBeta, adtt, loading, line, case: permitCase };
  return {
    ...Object.fromEntries(Object.entries(usual).map(([name, value]) => [name, String(value)])),
    ...values,
    kind,
  };
}

export function calibrationBody(values: FormValues): object {
  return {
    ...filledIn(values, ['loading', 'case', 'line', 'bridges', 'study', 'site']),
    ...numbersIn(values, ['targetBeta', 'leastBeta', 'adtt', 'loadFactor', 'seed']),
    kind: kindIn(values),
    divisible: textOf(values, 'divisible') === 'true',
  };
}

export function resultView(result: CalibrationResult): object {
  return {
    kind: result.kind,
    syntheticNotice: result.synthetic && SYNTHETIC_NOTICE,
    basis: basisSection(result).facts,
    findings: findingSections(result).map(sectionView),
  };
}
