import {
  concernsOfRecord,
  conditionOfRecord,
  type InventoryRecord,
} from '../../../engine/rating/inventory/inventory-record';
import { number, words } from '../../pages/filters';

const METHODS: Record<string, string> = {
  0: 'Field evaluation and judgment',
  1: 'Load factor',
  2: 'Allowable stress',
  3: 'Load and resistance factor',
  4: 'Load testing',
  5: 'No rating analysis',
  6: 'Load factor',
  7: 'Allowable stress',
  8: 'Load and resistance factor',
};

const withUnit = (value: number | undefined, unit: string): string | undefined =>
  value === undefined ? undefined : `${number(value, 1)} ${unit}`;
const outOfNine = (value: number | undefined): string | undefined =>
  value === undefined ? undefined : `${value} of 9`;
const codes = (kind?: number, type?: number): string | undefined =>
  kind === undefined || type === undefined ? undefined : `${kind}${String(type).padStart(2, '0')}`;

/** A record's items by their numbers in FHWA's coding guide. */
export function inventoryView(record: InventoryRecord): object {
  const { ratingMethod } = record;
  return {
    operatingMetricTons: record.operatingMetricTons,
    condition: words(conditionOfRecord(record)),
    concerns: concernsOfRecord(record),
    facts: [
      ['Year built (27)', record.yearBuilt],
      ['Open, posted or closed (41)', record.openStatus],
      ['Main span kind and type (43)', codes(record.mainKind, record.mainType)],
      ['Main spans (45)', record.mainSpans],
      ['Approach spans (46)', record.approachSpans],
      ['Longest span (48)', withUnit(record.longestSpan, 'ft')],
      ['Length (49)', withUnit(record.length, 'ft')],
      ['Deck (58)', outOfNine(record.deckCondition)],
      ['Superstructure (59)', outOfNine(record.superstructureCondition)],
      ['Substructure (60)', outOfNine(record.substructureCondition)],
      ['Culvert (62)', outOfNine(record.culvertCondition)],
      [
        'Rating method (63)',
        ratingMethod && `${ratingMethod}: ${METHODS[ratingMethod] ?? 'Assigned or other'}`,
      ],
      ['Operating rating (64)', withUnit(record.operatingMetricTons, 'metric tons')],
    ],
  };
}
