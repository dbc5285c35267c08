import { signsOf } from '../../bridges/bridge-rows';
import type { StoredBridge } from '../../bridges/bridge-types';
import { aspectChanges, valueChanges } from '../../bridges/value-changes';
import type { Bridge, Section, Unit } from '../../engine/bridge';
import { describePlace, inUnit } from '../../engine/rating/phrases';
import { describeSigns } from '../../postings/describe-signs';
import { SECTION_LABELS } from './form/section-fields';

const DIGITS = 7;
const VALUES = {
  name: 'Name',
  lanes: 'Lanes',
  adtt: 'ADTT',
  notGoverning: 'Not governing',
  location: 'Location',
} as const;
const UNIT_VALUES = { name: 'Unit name', spans: 'Spans', stiffness: 'Stiffness' } as const;

/** Sections are paired by what they rate, so that removing one does not read as a change to all that follow. */
function sectionChanges(bridge: Bridge, unit: number, before: Unit, after: Unit): string[] {
  const place = ({ effect, at }: Section): string => describePlace(bridge, { unit, section: 0, effect, at });
  const unpaired = [...before.sections];
  const changes = after.sections.flatMap((section) => {
    const index = unpaired.findIndex(({ effect, at }) => effect === section.effect && at === section.at);
    if (index < 0) return [`Section added: ${place(section)}`];
    return valueChanges(unpaired.splice(index, 1)[0], section, SECTION_LABELS, DIGITS, `, ${place(section)}`);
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
          ...valueChanges(before.units[i], unit, UNIT_VALUES, DIGITS, inUnit(after, i)),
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
    ...valueChanges(before, after, VALUES, DIGITS),
    ...unitChanges(before, after),
    ...aspectChanges(before, after),
  ];
}
