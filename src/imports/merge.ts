import { isExample } from '../bridges/example-note';
import { isEasier, sameStored } from '../bridges/revision';
import type { Bridge, BridgeStatus, Unit } from '../engine/bridge';
import { statusOfRecord } from '../engine/rating/inventory/inventory-record';
import type { BridgeFileNotes } from '../formats/read-bridges';

/** The inventory may always restrict a bridge, but it lifts only what it had set itself, and not on a rated bridge. */
function statusAfterInventory(incoming: Bridge, stored: Bridge): BridgeStatus {
  const before = stored.inventory;
  if (before && before.openStatus === incoming.inventory?.openStatus) return stored.status;
  const setByInventory = before && stored.units.length === 0 && stored.status === statusOfRecord(before);
  return setByInventory || isEasier(stored.status, incoming.status) ? incoming.status : stored.status;
}

/** Location, traffic and condition come from the inventory. What an engineer rated stays. */
function withInventory(incoming: Bridge, stored: Bridge): Bridge {
  const rated = stored.units.length > 0;
  return {
    ...stored,
    name: rated ? (stored.name ?? incoming.name) : (incoming.name ?? stored.name),
    lanes: rated ? stored.lanes : incoming.lanes,
    adtt: incoming.inventory?.adtt ?? stored.adtt,
    status: statusAfterInventory(incoming, stored),
    location: incoming.location ?? stored.location,
    inventory: incoming.inventory,
  };
}

/** A file trims text and evens out its line endings, which is no change. */
function textOf(incoming: string | undefined, stored: string | undefined): string | undefined {
  return stored?.replace(/\r\n?/g, '\n').trim() === incoming ? stored : incoming;
}

/** Equal but for the digits past a spreadsheet's fifteenth. */
function sameUnits(one: readonly Unit[], other: readonly Unit[]): boolean {
  const rounded = (units: readonly Unit[]): unknown =>
    JSON.parse(JSON.stringify(units), (_key, value: unknown) =>
      typeof value === 'number' ? Number(value.toPrecision(12)) : value,
    );
  return sameStored(one, other) || sameStored(rounded(one), rounded(other));
}

/** A spreadsheet replaces the rating, and keeps whatever it does not carry. */
function withRating(incoming: Bridge, stored: Bridge, omitted: BridgeFileNotes['omitted']): Bridge {
  const sameRating = sameUnits(incoming.units, stored.units);
  // An example that is given other sections has become the agency's own bridge.
  const keptNote = isExample(stored) && !sameRating ? undefined : stored.note;
  return {
    ...stored,
    ...incoming,
    name: textOf(incoming.name, stored.name) ?? stored.name,
    note: omitted.includes('note') ? keptNote : textOf(incoming.note, stored.note),
    status: omitted.includes('status') ? stored.status : incoming.status,
    adtt: omitted.includes('adtt') ? stored.adtt : incoming.adtt,
    units: sameRating ? stored.units : incoming.units,
    // The inventory's own import keeps this current, and an old export must not turn it back.
    inventory: stored.inventory ?? incoming.inventory,
    drawing: incoming.drawing ?? (sameRating ? stored.drawing : undefined),
  };
}

/** What to store when a file holds a bridge that is stored already. */
export function mergerFor({
  format,
  omitted,
}: Pick<BridgeFileNotes, 'format' | 'omitted'>): (incoming: Bridge, stored: Bridge) => Bridge {
  if (format === 'nbi-delimited' || format === 'nbi-fixed-width') return withInventory;
  // An exported row without sections says nothing of a rating that was entered since.
  return (incoming, stored) =>
    incoming.units.length === 0 && stored.units.length > 0 ? stored : withRating(incoming, stored, omitted);
}
