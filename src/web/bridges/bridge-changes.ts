import { signsOf } from '../../bridges/bridge-rows';
import type { StoredBridge } from '../../bridges/bridge-types';
import { sameStored } from '../../bridges/revision';
import type { Bridge, Section, Unit } from '../../engine/bridge';
import { describePlace, inUnit } from '../../engine/rating/phrases';
import { describeSigns } from '../../postings/describe-signs';
import { SECTION_LABELS } from './form/section-fields';

const VALUES = {
  name: 'Name',
  lanes: 'Lanes',
  adtt: 'ADTT',
  notGoverning: 'Not governing',
  location: 'Location',
} as const;
const UNIT_VALUES = { name: 'Unit name', spans: 'Spans', stiffness: 'Stiffness' } as const;
const ASPECTS = {
  note: 'Note',
  inventory: 'Inventory record',
  drawing: 'Drawings',
  crossSection: 'Cross-section',
  siteModel: 'Site traffic model',
  refinements: 'Refined analysis',
  restriction: 'Weight limit',
} as const;

function shown(value: unknown): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(7)));
  if (typeof value === 'string') return value;
  return (
    Object.values(value ?? {})
      .map(shown)
      .join(', ') || 'none'
  );
}

function changedKeys<T>(before: T, after: T, labels: Partial<Record<keyof T, string>>): [keyof T, string][] {
  return (Object.entries(labels) as [keyof T, string][]).filter(
    ([key]) => !sameStored(before[key], after[key]),
  );
}

function changedValues<T>(
  before: T,
  after: T,
  labels: Partial<Record<keyof T, string>>,
  place = '',
): string[] {
  return changedKeys(before, after, labels).map(
    ([key, label]) => `${label}${place}: ${shown(before[key])} → ${shown(after[key])}`,
  );
}

/** Sections are paired by what they rate, so that removing one does not read as a change to all that follow. */
function sectionChanges(bridge: Bridge, unit: number, before: Unit, after: Unit): string[] {
  const place = ({ effect, at }: Section): string => describePlace(bridge, { unit, section: 0, effect, at });
  const unpaired = [...before.sections];
  const changes = after.sections.flatMap((section) => {
    const index = unpaired.findIndex(({ effect, at }) => effect === section.effect && at === section.at);
    if (index < 0) return [`Section added: ${place(section)}`];
    return changedValues(unpaired.splice(index, 1)[0], section, SECTION_LABELS, `, ${place(section)}`);
  });
  return [...changes, ...unpaired.map((section) => `Section removed: ${place(section)}`)];
}

function unitChanges(before: Bridge, after: Bridge): string[] {
  const removed = before.units
    .slice(after.units.length)
    .map(({ spans }) => `Unit removed: ${spans.join('+')} ft`);
  const changed = after.units.flatMap((unit, i) =>
    before.units[i]
      ? [
          ...changedValues(before.units[i], unit, UNIT_VALUES, inUnit(after, i)),
          ...sectionChanges(after, i, before.units[i], unit),
        ]
      : [`Unit added: ${unit.spans.join('+')} ft`],
  );
  return [...changed, ...removed];
}

/** What differs between two versions, in words. */
export function changesBetween(earlier: StoredBridge | undefined, later: StoredBridge): string[] {
  if (later.retired) return ['Retired'];
  if (!earlier || earlier.retired) return ['Added'];
  const [before, after] = [earlier.bridge, later.bridge];
  const [was, is] = [describeSigns(signsOf(earlier)), describeSigns(signsOf(later))];
  const { order } = later;
  return [
    ...(order && order.number !== earlier.order?.number ? [`Posting order ${order.number}`] : []),
    ...(was === is ? [] : [`In force: ${was} → ${is}`]),
    ...changedValues(before, after, VALUES),
    ...unitChanges(before, after),
    ...changedKeys(before, after, ASPECTS).map(
      ([key, label]) => `${label} ${!after[key] ? 'removed' : before[key] ? 'changed' : 'added'}`,
    ),
  ];
}
