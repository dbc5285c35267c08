import type { Bridge, Section } from '../../bridge';
import { checkVehicle } from '../../check-vehicle';
import { within } from '../../input-checks';
import type { InputProblem } from '../../input-error';
import { HS20 } from '../../standard-vehicles';
import { STANDARD_GAUGE_FT } from '../../vehicle';
import { checkCrossSection } from '../check-cross-section';
import { type CrossSection, roadwayWidth } from '../cross-section';
import { checkGrillageLimits } from '../grillage/grillage-limits';
import { checkPlateLimits } from '../plate/plate-limits';
import { allowedCenters } from './held-line';
import type { Crossing } from './section-shares';
import { lateralPlay, TRUCK_GAP_FT } from './wheel-layout';

export type Structure = Pick<Bridge, 'units'>;

/** Why a bridge cannot be refined for a crossing; nothing if it can. Throws if the vehicle does not fit. */
export function checkRefinable(
  { units }: Structure,
  { crossSection, lanes, vehicle, line }: Crossing,
): readonly InputProblem[] {
  if (units.length === 0)
    return [{ message: 'The bridge has no rated sections, so it has no factors to refine.' }];
  const faults = [
    ...within('crossSection', checkCrossSection(crossSection)),
    ...(vehicle ? within('vehicle', checkVehicle(vehicle)) : []),
  ];
  if (faults.length > 0) return faults;
  if (line !== undefined && !vehicle)
    return [{ field: 'line', message: 'Only a permit vehicle can be held to a line.' }];
  allowedCenters(crossSection, vehicle ?? HS20, 1, line);
  if (lanes > 1 && 2 * lateralPlay(crossSection, HS20) < STANDARD_GAUGE_FT + TRUCK_GAP_FT) {
    const message = `The bridge has ${lanes} lanes, but two trucks do not fit side by side on a roadway of ${roadwayWidth(crossSection)} ft.`;
    return [{ field: 'crossSection.curbWidth', message }];
  }
  const beyondLimits = units.flatMap(({ spans }) =>
    crossSection.kind === 'slab'
      ? checkPlateLimits(spans, crossSection)
      : checkGrillageLimits(spans, crossSection),
  );
  const distinct = beyondLimits.filter(
    (one, i) => beyondLimits.findIndex(({ message }) => message === one.message) === i,
  );
  return [...within('crossSection', distinct), ...checkAgainstSections({ units }, crossSection)];
}

/** A lane per foot is about 0.1 and a lane per girder about 0.5, so mixing them up would pass any truck. */
const MOST_LANES_PER_FOOT = 0.2;
const LEAST_LANES_PER_GIRDER = 0.14;
const SPACING_TOLERANCE = 0.05;

function checkAgainstSections({ units }: Structure, crossSection: CrossSection): InputProblem[] {
  const sections = units.flatMap((unit) => unit.sections);
  if (crossSection.kind === 'slab') {
    const isGirder = ({ material, dfOneLane = Infinity, dfMultiLane = dfOneLane }: Section): boolean =>
      material === 'steel' || dfMultiLane > MOST_LANES_PER_FOOT;
    const message = "The bridge's sections are rated as girders, not as a foot of concrete slab.";
    return sections.some(isGirder) ? [{ field: 'crossSection.kind', message }] : [];
  }
  if (
    sections.some(({ dfOneLane = Infinity, dfMultiLane = dfOneLane }) => dfMultiLane < LEAST_LANES_PER_GIRDER)
  ) {
    return [
      {
        field: 'crossSection.kind',
        message: "The bridge's sections are rated as a foot of slab, not as girders.",
      },
    ];
  }
  const { girderSpacing, girder } = crossSection;
  const other = sections.find(
    (one) => Math.abs((one.girderSpacing ?? girderSpacing) / girderSpacing - 1) > SPACING_TOLERANCE,
  );
  if (other) {
    const message = `The bridge's sections are rated for girders ${other.girderSpacing} ft apart, not ${girderSpacing} ft.`;
    return [{ field: 'crossSection.girderSpacing', message }];
  }
  if (sections.some(({ material }) => (material === 'steel') === (girder.kind === 'steel'))) return [];
  return [
    { field: 'crossSection.girder.kind', message: `None of the bridge's rated sections is ${girder.kind}.` },
  ];
}
