import { checkChoice, checkOptionalNumber, checkText } from './input-checks';
import type { InputProblem } from './input-error';
import { LIMITS } from './limits';
import type { InventoryRecord } from './rating/inventory/inventory-record';

const NUMBERS: [field: keyof InventoryRecord, subject: string, most: number][] = [
  ['yearBuilt', 'The year built (item 27)', 9999],
  ['mainKind', 'The kind of the main spans (item 43A)', 9],
  ['mainType', 'The type of the main spans (item 43B)', 99],
  ['approachKind', 'The kind of the approach spans (item 44A)', 9],
  ['approachType', 'The type of the approach spans (item 44B)', 99],
  ['mainSpans', 'The number of main spans (item 45)', 999],
  ['approachSpans', 'The number of approach spans (item 46)', 9999],
  ['longestSpan', 'The longest span (item 48) in ft', 33_000],
  ['length', 'The length (item 49) in ft', 330_000],
  ['deckCondition', 'The deck condition (item 58)', 9],
  ['superstructureCondition', 'The superstructure condition (item 59)', 9],
  ['substructureCondition', 'The substructure condition (item 60)', 9],
  ['culvertCondition', 'The culvert condition (item 62)', 9],
  ['operatingMetricTons', 'The operating rating (item 64) in metric tons', 99.9],
  ['postingLevel', 'The posting level (item 70)', 9],
  ['adtt', 'ADTT', LIMITS.adtt],
];
const CODES = ['county', 'openStatus', 'ratingMethod'] as const;
const LONGEST_CODE = 5;

export function checkInventoryRecord(record: InventoryRecord): readonly InputProblem[] {
  const problems = [...checkText('state', record.state, 'The state code (item 1)', LONGEST_CODE)];
  for (const [field, subject, most] of NUMBERS) {
    const found = checkOptionalNumber(field, record[field], subject, 0, most);
    if (found.length > 0) problems.push(...found);
  }
  for (const field of CODES) {
    if (record[field] !== undefined)
      problems.push(...checkText(field, record[field], 'The code', LONGEST_CODE));
  }
  if (record.temporary)
    problems.push(...checkChoice('temporary', record.temporary, 'Temporary', [true, false]));
  return problems;
}
