import type { BridgeStatus } from '../../bridge';
import type { Finding } from '../results';

/** What the National Bridge Inventory says of a bridge, in its own codes. A blank item is absent. */
export interface InventoryRecord {
  /** Item 1: the two-digit FIPS code. */
  state: string;
  /** Item 3. */
  county?: string;
  /** Item 27. */
  yearBuilt?: number;
  /** Item 41: A is open, K closed, G not yet open, P posted, and so on. */
  openStatus?: string;
  /** Items 43A and 43B for the main spans, and 44A and 44B for the approach spans. */
  mainKind?: number;
  mainType?: number;
  approachKind?: number;
  approachType?: number;
  /** Items 45 and 46. */
  mainSpans?: number;
  approachSpans?: number;
  /** Items 48 and 49, in ft. */
  longestSpan?: number;
  length?: number;
  /** Items 58, 59, 60 and 62, from 0 (failed) to 9 (excellent). */
  deckCondition?: number;
  superstructureCondition?: number;
  substructureCondition?: number;
  culvertCondition?: number;
  /** Items 63 and 64. */
  ratingMethod?: string;
  operatingMetricTons?: number;
  /** Item 70: under 5, legal loads exceed the operating rating. */
  postingLevel?: number;
  /** Item 103: temporary works carry the traffic. */
  temporary?: boolean;
  /** From items 29, 102 and 109: trucks a day in one direction. */
  adtt?: number;
}

const POOR = 4;
const SERIOUS = 3;
const GOOD = 7;

export function statusOfRecord({ openStatus }: InventoryRecord): BridgeStatus {
  if (openStatus === 'K' || openStatus === 'G') return 'closed';
  return openStatus === 'P' || openStatus === 'R' ? 'posted' : 'open';
}

const OPEN_STATUSES = new Map<string | undefined, string>([
  ['B', 'lists it as recommended for posting'],
  ['D', 'lists it as open only on temporary shoring'],
  ['E', 'lists it as bypassed by a temporary structure'],
  ['G', 'lists it as not yet open'],
  ['K', 'lists it as closed'],
  ['P', 'lists it as posted for load'],
  ['R', 'lists it as posted for speed or the number of vehicles'],
]);

function restrictedUse({ openStatus }: InventoryRecord): Finding | undefined {
  if (openStatus === 'A') return undefined;
  const says = OPEN_STATUSES.get(openStatus) ?? 'does not say that it is open';
  return { code: 'inventory-status', message: `The inventory ${says}.` };
}

/** By the lowest of the four ratings, as FHWA classes bridges. */
export function conditionOfRecord(record: InventoryRecord): 'good' | 'fair' | 'poor' | undefined {
  const lowest = Math.min(
    record.deckCondition ?? Infinity,
    record.superstructureCondition ?? Infinity,
    record.substructureCondition ?? Infinity,
    record.culvertCondition ?? Infinity,
  );
  if (lowest === Infinity) return undefined;
  if (lowest <= POOR) return 'poor';
  return lowest < GOOD ? 'fair' : 'good';
}

function deteriorationOf(record: InventoryRecord): Finding | undefined {
  for (const part of ['superstructure', 'substructure', 'culvert'] as const) {
    const condition = record[`${part}Condition`];
    if (condition !== undefined && condition <= SERIOUS) {
      return {
        code: 'deteriorated',
        message: `The inventory rates its ${part} ${condition} out of 9: serious or worse.`,
      };
    }
  }
  return undefined;
}

/** What sends a bridge to review even if it has rated sections, which may be older than the inspection. */
export function concernsOfRecord(record: InventoryRecord): Finding[] {
  return [restrictedUse(record), deteriorationOf(record)].filter((concern) => concern !== undefined);
}
