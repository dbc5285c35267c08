import { roundedDown } from '../../engine/rating/phrases';
import type { BridgeResult, SectionPlace } from '../../engine/rating/results';

export const factor = (value: number | null | undefined): string | null =>
  typeof value === 'number' ? roundedDown(value) : null;

export function postingCell({ legal, posting }: BridgeResult): string {
  if (legal.ratingFactor === null) return 'not rated';
  if (posting.status !== 'posted') return posting.status === 'open' ? 'none' : 'close';
  const emergency = posting.emergencyTons === undefined ? '' : `, emergency ${posting.emergencyTons}`;
  return `${posting.singleUnitTons} / ${posting.semiTrailerTons} tons${emergency}`;
}

export function placeCell(place: SectionPlace | null | undefined): string | null {
  return place
    ? `${place.effect} at ${place.at} ft${place.unit > 0 ? `, unit ${place.unit + 1}` : ''}`
    : null;
}

/** A heading with its items, or nothing. */
export function listed(heading: string, items: readonly string[]): string[] {
  return items.length === 0 ? [] : [`\n${heading}`, ...items.map((item) => `  - ${item}`)];
}

const MOST_IDS_SHOWN = 5;

/** Each distinct remark once, with the bridges that it is about. */
export function remarks<Item extends { id: string }>(
  bridges: readonly Item[],
  remarksOf: (bridge: Item) => readonly (string | undefined)[],
): string[] {
  const idsByRemark = new Map<string, string[]>();
  for (const bridge of bridges) {
    for (const remark of remarksOf(bridge)) {
      if (remark && !idsByRemark.get(remark)?.push(bridge.id)) idsByRemark.set(remark, [bridge.id]);
    }
  }
  return [...idsByRemark].map(
    ([remark, ids]) => `${ids.length > MOST_IDS_SHOWN ? `${ids.length} bridges` : ids.join(', ')}: ${remark}`,
  );
}
