import { checkCrossSection } from '../analysis/check-cross-section';
import { allOf, checkChoice, checkList, checkNumber, checkWholeNumber, isRecord } from '../input-checks';
import type { InputProblem } from '../input-error';
import { crossSectionOf } from './cross-section-of';
import { type Drawing, DRAWING_KINDS } from './drawing';
import { fieldsOf, flagsOf } from './drawing-fields';

type Problems = readonly InputProblem[];
type Values = Record<string, unknown>;

const MOST_SPANS = 20;
const WHOLE_NUMBERS = ['girderCount', 'conditionRating'];
/** Fields that mean something only together. */
const TOGETHER = [
  ['topBarsIn2', 'topBarsDepthIn'],
  ['endZoneLength', 'middleStirrupSpacingIn'],
  ['harpedStrandsIn2', 'harpedMiddleHeightIn', 'harpedEndHeightIn', 'holdDownPercent'],
];

function checkValues({ kind, spans }: Drawing, values: Values): Problems {
  const fields = fieldsOf(kind);
  const known = ['kind', 'spans', ...flagsOf(kind), ...fields.map(({ key }) => key)];
  const needed = TOGETHER.filter((keys) => keys.some((key) => values[key] !== undefined)).flat();
  const listProblems = checkList('spans', spans, 'spans', 1, MOST_SPANS);
  return allOf(
    listProblems.length > 0
      ? listProblems
      : spans.flatMap((span) => checkNumber('spans', span, 'A span', 6, 500, 'ft')),
    ...flagsOf(kind).map((flag) => checkChoice(flag, values[flag], `"${flag}"`, [true, false])),
    ...fields
      .filter(({ key, optional }) => !optional || values[key] !== undefined || needed.includes(key))
      .map(({ key, least, most, unit }) =>
        (WHOLE_NUMBERS.includes(key) ? checkWholeNumber : checkNumber)(
          key,
          values[key],
          'This',
          least,
          most,
          unit,
        ),
      ),
    Object.keys(values)
      .filter((key) => values[key] !== undefined && !known.includes(key))
      .map((field) => ({ field, message: `A drawing of the kind ${kind} has no such field.` })),
  );
}

function checkWithinDepth(values: Values, keys: readonly string[], depthIn: number): Problems {
  return keys
    .filter((key) => Number(values[key]) >= depthIn)
    .map((field) => ({ field, message: `This must be under ${depthIn} in to lie where it is needed.` }));
}

function checkGeometry(drawing: Drawing, values: Values): Problems {
  const barKeys = ['bottomBarsHeightIn', 'topBarsDepthIn'];
  if (drawing.kind === 'slab') return checkWithinDepth(values, barKeys, drawing.thicknessIn / 2);
  if (drawing.kind === 't-beam')
    return checkWithinDepth(values, barKeys, (drawing.depthIn + drawing.deckThicknessIn) / 2);
  if (drawing.kind === 'steel') return [];
  const { depthIn, strandKsi, effectiveStressKsi } = drawing;
  return allOf(
    checkWithinDepth(values, ['straightStrandsHeightIn', 'harpedMiddleHeightIn'], depthIn / 2),
    checkWithinDepth(values, ['harpedEndHeightIn'], depthIn),
    checkNumber('effectiveStressKsi', effectiveStressKsi, 'This', 0.5 * strandKsi, 0.8 * strandKsi, 'ksi'),
  );
}

/** What makes a drawing incomplete or impossible. What the formulas do not cover shows only when it is computed. */
export function checkDrawing(drawing: Drawing): Problems {
  if (!isRecord(drawing)) return [{ message: 'A drawing must be an object.' }];
  const kindProblems = checkChoice('kind', drawing.kind, 'The kind', DRAWING_KINDS);
  if (kindProblems.length > 0) return kindProblems;
  const values: Values = { ...drawing };
  const valueProblems = checkValues(drawing, values);
  if (valueProblems.length > 0) return valueProblems;
  const sectionProblems = checkCrossSection(crossSectionOf(drawing)).map(({ field, message }) => ({
    field: field?.replace('girder.', ''),
    message,
  }));
  return allOf(sectionProblems, checkGeometry(drawing, values));
}
