import { aspectChanges, shownValue, valueChange, valueChanges } from '../bridges/value-changes';
import type { Bridge, Section } from '../engine/bridge';
import { describePlace } from '../engine/rating/phrases';
import { BRIDGE_COLUMNS, type BridgeColumn } from '../formats/bridges/bridge-columns';
import { sectionCells } from '../formats/bridges/section-cells';

const MOST_CELLS_NAMED = 5;
const DIGITS = 10;

const VALUES = { status: 'Status', name: 'Name', lanes: 'Lanes', adtt: 'ADTT' } as const;
const INVENTORY_VALUES = {
  openStatus: 'Inventory status',
  operatingMetricTons: 'Operating rating in metric tons',
  deckCondition: 'Deck condition',
  superstructureCondition: 'Superstructure condition',
  substructureCondition: 'Substructure condition',
  culvertCondition: 'Culvert condition',
} as const;

function layoutOf({ units }: Bridge): string {
  const count = units.reduce((total, { sections }) => total + sections.length, 0);
  const spans = units.map((unit) => unit.spans.map((span) => shownValue(span, DIGITS)).join('+')).join(', ');
  return count === 0
    ? 'inventory rating only'
    : `${count} ${count === 1 ? 'section' : 'sections'} on ${spans} ft`;
}

function sectionChanges(before: Bridge, after: Bridge): string[] {
  if (layoutOf(before) !== layoutOf(after))
    return valueChange('Rating', layoutOf(before), layoutOf(after), DIGITS);
  const cells = after.units.flatMap((unit, u) =>
    unit.sections.flatMap((section, s) => {
      const earlier: Section | undefined = before.units[u].sections.at(s);
      const [old, now] = [earlier ? sectionCells(before.units[u], earlier) : {}, sectionCells(unit, section)];
      const place = describePlace(after, { unit: u, section: s, effect: section.effect, at: section.at });
      return (Object.keys({ ...old, ...now }) as BridgeColumn[]).flatMap((key) =>
        valueChange(`For ${place}, ${BRIDGE_COLUMNS[key]?.header ?? key}`, old[key], now[key], DIGITS),
      );
    }),
  );
  const more = cells.length - MOST_CELLS_NAMED;
  return more > 1 ? [...cells.slice(0, MOST_CELLS_NAMED), `${more} more values of its sections`] : cells;
}

/** What an import does to a bridge, in short lines. */
export function describeChanges(before: Bridge | undefined, after: Bridge): string[] {
  if (!before)
    return [
      layoutOf(after).replace(/^i/, 'I'),
      ...(after.status === 'open' ? [] : [`Status: ${after.status}`]),
    ];
  return [
    ...valueChanges(before, after, VALUES, DIGITS),
    ...valueChange('Not governing', before.notGoverning.join('+'), after.notGoverning.join('+'), DIGITS),
    ...sectionChanges(before, after),
    ...(before.inventory && after.inventory
      ? valueChanges(before.inventory, after.inventory, INVENTORY_VALUES, DIGITS)
      : []),
    ...aspectChanges(before, after, { location: 'Location' }),
  ];
}
