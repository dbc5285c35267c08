import { sameStored } from '../bridges/revision';
import type { Bridge, Section } from '../engine/bridge';
import { describePlace } from '../engine/rating/phrases';
import { BRIDGE_COLUMNS, type BridgeColumn } from '../formats/bridges/bridge-columns';
import { sectionCells } from '../formats/bridges/section-cells';
import type { WrittenCell } from '../formats/write-csv';

const MOST_CELLS_NAMED = 5;

const VALUES = { status: 'Status', name: 'Name', lanes: 'Lanes', adtt: 'ADTT' } as const;
const INVENTORY_VALUES = {
  openStatus: 'Inventory status',
  operatingMetricTons: 'Operating rating in metric tons',
  deckCondition: 'Deck condition',
  superstructureCondition: 'Superstructure condition',
  substructureCondition: 'Substructure condition',
  culvertCondition: 'Culvert condition',
} as const;
const ASPECTS = {
  location: 'Location',
  note: 'Note',
  inventory: 'Inventory record',
  drawing: 'Drawing',
  crossSection: 'Cross-section',
  siteModel: 'Site traffic model',
  refinements: 'Refined factors',
  restriction: 'Weight limit',
} as const;

function shown(value: WrittenCell): string {
  return typeof value === 'number' ? String(Number(value.toPrecision(10))) : value || 'none';
}

function changed(label: string, before: WrittenCell, after: WrittenCell): string[] {
  return before === after ? [] : [`${label}: ${shown(before)} → ${shown(after)}`];
}

function valueChanges<Key extends string>(
  labels: Record<Key, string>,
  before: Partial<Record<NoInfer<Key>, WrittenCell>>,
  after: typeof before,
): string[] {
  return (Object.keys(labels) as Key[]).flatMap((key) => changed(labels[key], before[key], after[key]));
}

function layoutOf({ units }: Bridge): string {
  const count = units.reduce((total, { sections }) => total + sections.length, 0);
  const spans = units.map((unit) => unit.spans.map(shown).join('+')).join(', ');
  return count === 0
    ? 'inventory rating only'
    : `${count} ${count === 1 ? 'section' : 'sections'} on ${spans} ft`;
}

function sectionChanges(before: Bridge, after: Bridge): string[] {
  if (layoutOf(before) !== layoutOf(after)) return changed('Rating', layoutOf(before), layoutOf(after));
  const cells = after.units.flatMap((unit, u) =>
    unit.sections.flatMap((section, s) => {
      const earlier: Section | undefined = before.units[u].sections.at(s);
      const [old, now] = [earlier ? sectionCells(before.units[u], earlier) : {}, sectionCells(unit, section)];
      const place = describePlace(after, { unit: u, section: s, effect: section.effect, at: section.at });
      return (Object.keys({ ...old, ...now }) as BridgeColumn[]).flatMap((key) =>
        changed(`For ${place}, ${BRIDGE_COLUMNS[key]?.header ?? key}`, old[key], now[key]),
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
  const aspects = (Object.keys(ASPECTS) as (keyof typeof ASPECTS)[]).filter(
    (key) => !sameStored(before[key], after[key]),
  );
  return [
    ...valueChanges(VALUES, before, after),
    ...changed('Not governing', before.notGoverning.join('+'), after.notGoverning.join('+')),
    ...sectionChanges(before, after),
    ...(before.inventory && after.inventory
      ? valueChanges(INVENTORY_VALUES, before.inventory, after.inventory)
      : []),
    ...aspects.map((key) => `${ASPECTS[key]} ${!before[key] ? 'added' : after[key] ? 'changed' : 'removed'}`),
  ];
}
