import { checkText } from '../engine/input-checks';
import { refuseIfAny } from '../engine/input-error';
import { LIMIT_NAMES, SCREENING_LIMITS } from '../engine/traffic/screening/screening';
import { studyOptionsOf } from '../engine/traffic/study-options';
import {
  checkUnits,
  LENGTH_UNITS,
  UNIT_SYSTEMS,
  WEIGHT_UNITS,
  type WimUnits,
} from '../formats/wim/wim-units';
import { CSRF_FIELD } from '../http/csrf';
import { filledIn, type FormValues, textOf } from '../web/pages/form';
import { numberIn, numbersIn } from './form-numbers';
import type { StudyInput } from './study/study-types';

const LONGEST_STUDY_NAME = 80;

const NUMBERS = {
  adtt: 'Trucks a day in one direction, to project to. 5000 if left out.',
  years: 'The period of the maximum. 5 if left out.',
  sideBySide: 'The chance of another truck alongside, in place of the measured or tabulated one.',
  girderSpacing: 'In ft, for the simulated girder. 8 if left out.',
  simulatedDays: '100 if left out.',
  resamples: 'For the bootstrap. 200 if left out.',
  seed: '1 if left out.',
};

const numberField = (description: string): object => ({ type: 'number', description });

/** The fields of an upload beside its file, for OpenAPI. */
export const STUDY_FIELDS = {
  name: { type: 'string', maxLength: LONGEST_STUDY_NAME, description: "The file's name if left out." },
  spans: { type: 'string', example: '40, 60, 100, 120, 200', description: 'Simple spans, in ft.' },
  continuous: {
    type: 'string',
    example: '80+100+80',
    description: 'Continuous beams to simulate, parted by commas.',
  },
  units: { enum: UNIT_SYSTEMS },
  weightUnit: { enum: WEIGHT_UNITS },
  lengthUnit: { enum: LENGTH_UNITS },
  oneSite: { type: 'boolean', description: 'Pools every station and direction.' },
  ...Object.fromEntries(
    Object.entries(NUMBERS).map(([name, description]) => [name, numberField(description)]),
  ),
  ...Object.fromEntries(
    LIMIT_NAMES.map((name) => [
      `limits.${name}`,
      numberField(`${SCREENING_LIMITS[name].label}: ${SCREENING_LIMITS[name].usual}.`),
    ]),
  ),
};

function itemsOf(values: FormValues | undefined, field: string): string[] {
  return textOf(values, field)
    .replace(/\s*\+\s*/g, '+')
    .split(/[\s,;]+/)
    .filter(Boolean);
}

/** Reads the text fields of an upload, from the page or the API. */
export function readStudyForm(values: FormValues | undefined, fileName: string): Omit<StudyInput, 'files'> {
  const name = textOf(values, 'name').replace(/\p{Cc}/gu, ' ') || fileName.slice(-LONGEST_STUDY_NAME);
  const unknown = Object.keys(values ?? {}).filter(
    (field) => !Object.hasOwn(STUDY_FIELDS, field) && field !== CSRF_FIELD,
  );
  refuseIfAny([
    ...unknown.map((field) => ({ field, message: 'is not a known field' })),
    ...checkText('name', name, 'The name', LONGEST_STUDY_NAME),
  ]);
  const units: WimUnits = filledIn(values, ['units', 'weightUnit', 'lengthUnit']);
  checkUnits(units);
  const spans = itemsOf(values, 'spans').map((text) => numberIn('spans', text));
  const limits = numbersIn(
    values,
    LIMIT_NAMES.map((limit) => `limits.${limit}`),
  );
  const options = studyOptionsOf({
    ...numbersIn(values, Object.keys(NUMBERS)),
    spans: spans.length > 0 ? spans : undefined,
    continuous: itemsOf(values, 'continuous').map((beam) =>
      beam.split('+').map((text) => numberIn('continuous', text)),
    ),
    limits: Object.fromEntries(LIMIT_NAMES.map((limit) => [limit, limits[`limits.${limit}`]])),
  });
  return { name, units, options, oneSite: textOf(values, 'oneSite') === 'true' };
}
