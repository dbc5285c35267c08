import type { Bridge } from '../../bridge';
import { concernsOfRecord, conditionOfRecord, type InventoryRecord } from './inventory-record';
import type { Permit } from '../permits/permit';
import { feet, roundedDown } from '../phrases';
import type { Finding, Outcome } from '../results';
import { type ComparedEffect, passingScale, type RatingVehicle, worstEffect } from './screening-effects';
import { type SpanRange, spanRangeOf, unknownStructure, unlikeBeam } from './screening-structure';

/** The working of a screened rating factor: `operatingFactor` × `ratingEffect` ÷ `permitEffect`. */
export interface Screening {
  ratingVehicle: RatingVehicle;
  /** Item 64, and the same over 32.4. */
  operatingMetricTons: number;
  operatingFactor: number;
  spans: SpanRange;
  governing: ComparedEffect;
  condition?: 'good' | 'fair' | 'poor';
  /** The agency's margin, if it has set one. */
  margin?: number;
}

export interface ScreenedCrossing {
  outcome: Outcome;
  ratingFactor: number | null;
  reasons: Finding[];
  screening?: Screening;
}

/** Item 64 for a rating factor of 1. */
const RATING_VEHICLE_METRIC_TONS = 32.4;
const POSTING_NOT_REQUIRED = 5;

/** By item 63. Judgment, load tests and assigned ratings name no vehicle to scale from. */
const RATING_VEHICLES = new Map<string | undefined, RatingVehicle>([
  ...['1', '2', '6', '7'].map((method) => [method, 'HS20'] as const),
  ...['3', '8'].map((method) => [method, 'HL-93'] as const),
]);

const finding = (code: string, message: string): Finding => ({ code, message });
const UNRATED = finding('unrated', 'The inventory has no calculated operating rating for it.');
const TEMPORARY = finding(
  'temporary-works',
  'Temporary works carry the traffic, and the inventory rating leaves them out.',
);
const NEEDS_POSTING = finding(
  'posting-required',
  'The inventory says that legal loads exceed its operating rating.',
);
const UNINSPECTED = finding('no-condition', 'The inventory does not give its condition.');

function screeningOf(record: InventoryRecord, permit: Permit): Screening | undefined {
  const { operatingMetricTons } = record;
  const ratingVehicle = RATING_VEHICLES.get(record.ratingMethod);
  if (!ratingVehicle || operatingMetricTons === undefined) return undefined;
  const spans = spanRangeOf(record);
  return {
    ratingVehicle,
    operatingMetricTons,
    operatingFactor: operatingMetricTons / RATING_VEHICLE_METRIC_TONS,
    spans,
    governing: worstEffect(permit, ratingVehicle, spans),
    condition: conditionOfRecord(record),
    margin: permit.rules.screeningMargin,
  };
}

/** What sends a bridge to review whatever the margin. */
function doubtsAbout(record: InventoryRecord): Finding[] {
  const inspected =
    record.culvertCondition !== undefined ||
    (record.superstructureCondition !== undefined && record.substructureCondition !== undefined);
  const needsPosting = (record.postingLevel ?? POSTING_NOT_REQUIRED) < POSTING_NOT_REQUIRED;
  const saidSo = record.openStatus === 'P' || record.openStatus === 'B';
  return [
    ...concernsOfRecord(record),
    unlikeBeam(record),
    record.temporary ? TEMPORARY : undefined,
    needsPosting && !saidSo ? NEEDS_POSTING : undefined,
    unknownStructure(record),
    inspected ? undefined : UNINSPECTED,
  ].filter((doubt) => doubt !== undefined);
}

/** The coding guide has the rating of a shored or bypassed bridge written as 0, which says nothing of the works. */
function canDeny(record: InventoryRecord): boolean {
  return !unlikeBeam(record) && !(record.temporary && record.operatingMetricTons === 0);
}

function tooWeak(ratingFactor: number, { effect, span, overPier }: ComparedEffect): Finding {
  const place = `${effect.replace('-', ' ')} ${overPier ? 'at a pier between spans' : 'on a span'} of ${feet(span)}`;
  return finding(
    'screened-rating-factor',
    `The rating factor screened from the inventory is ${roundedDown(ratingFactor)}, under 1, for ${place}.`,
  );
}

function unproven(ratingFactor: number, { margin, condition }: Screening): Finding {
  const under = margin === undefined ? '' : `, under the agency's margin of ${margin}`;
  const poor = condition === 'poor' ? ' Its condition is poor.' : '';
  return finding(
    'screened',
    `Only its inventory rating is known, which screens at ${roundedDown(ratingFactor)}${under}.${poor}`,
  );
}

/** Judges a bridge that has only an inventory rating. Its status in force is judged with every other bridge's. */
export function screenInventoryBridge({ inventory: record }: Bridge, permit: Permit): ScreenedCrossing {
  const screening = record && screeningOf(record, permit);
  const doubts = record ? doubtsAbout(record) : [];
  if (!record || !screening)
    return { outcome: 'needs-review', ratingFactor: null, reasons: [UNRATED, ...doubts] };
  const ratingFactor = screening.operatingFactor * screening.governing.ratio;
  const crossing = (outcome: Outcome, reasons: Finding[]): ScreenedCrossing => ({
    outcome,
    ratingFactor,
    reasons,
    screening,
  });
  if (ratingFactor < 1 && canDeny(record))
    return crossing('denied', [tooWeak(ratingFactor, screening.governing)]);
  if (doubts.length > 0) return crossing('needs-review', doubts);
  const clearsMargin = ratingFactor >= (screening.margin ?? Infinity);
  return clearsMargin
    ? crossing('approved', [])
    : crossing('needs-review', [unproven(ratingFactor, screening)]);
}

/** The heaviest gross weight of the permit's axle layout that screening does not deny. */
export function heaviestScreenedKip({ inventory: record }: Bridge, permit: Permit): number {
  const screening = record && canDeny(record) && screeningOf(record, permit);
  if (!screening) return Infinity;
  return (
    permit.grossKip *
    passingScale(permit, screening.ratingVehicle, screening.spans, screening.operatingFactor)
  );
}
