import type { Beam, Bridge, Effect, Section, Unit } from '../bridge';
import { checkWholeNumber, within } from '../input-checks';
import { type InputProblem, refuseIfAny } from '../input-error';
import { LIMITS } from '../limits';
import { checkDrawing } from './check-drawing';
import { corroded, crossSectionOf, girderSectionOf } from './cross-section-of';
import type { Drawing } from './drawing';
import { distributionWarnings } from './girder-distribution';
import { type GirderLine, girderLinesOf } from './girder-lines';
import type { Quantity } from './member';
import { type RatedStation, stationsOf } from './stations';

const GIVEN_RESISTANCE = {
  'positive-moment': 'positiveMomentResistance',
  'negative-moment': 'negativeMomentResistance',
  shear: 'shearResistance',
} as const;

export interface ComputedDrawing extends Pick<Bridge, 'units' | 'crossSection'> {
  members: { name: string; quantities: Quantity[] }[];
  warnings: string[];
}

function sectionOf(
  drawing: Drawing,
  line: GirderLine,
  station: RatedStation,
  uncovered: Map<Effect, string>,
): Section {
  const { effect, at, underUniform } = station;
  const { member, loads } = line;
  // Precast girders and the wet deck bear on simple spans, whatever is made continuous later.
  const early = drawing.kind === 'prestressed' ? station.underUniformIfSimple : underUniform;
  const deadLoads = {
    beforeDeckHardens: (loads.factoryMade + loads.castInPlace) * early,
    laterComponents: loads.barriers * underUniform,
    wearingSurface: loads.wearingSurface * underUniform,
  };
  const computed = member.resistance(effect, station, deadLoads);
  const given = drawing[GIVEN_RESISTANCE[effect]];
  if (given === undefined && 'notCovered' in computed) uncovered.set(effect, computed.notCovered);
  const { oneLane, multiLane } = line.distribution(
    effect === 'shear' ? 'shear' : 'moment',
    station.formulaSpan,
  );
  return {
    effect,
    at,
    material: member.material,
    resistance: given ?? ('nominal' in computed ? computed.nominal : NaN),
    phi: computed.phi,
    dc1: loads.factoryMade * early + 0,
    dc2: loads.castInPlace * early + deadLoads.laterComponents,
    dw: deadLoads.wearingSurface + 0,
    conditionRating: drawing.conditionRating,
    systemFactor: drawing.systemFactor,
    dfOneLane: oneLane,
    dfMultiLane: multiLane,
    girderSpacing: drawing.kind === 'slab' ? undefined : drawing.girderSpacing,
    service: effect === 'shear' ? undefined : member.service?.(effect, station, deadLoads),
  };
}

function quantitiesOf({ loads, quantities, member }: GirderLine): Quantity[] {
  const weights = {
    'Factory-made girder, DC1': loads.factoryMade,
    'Cast-in-place concrete and other loads, DC2': loads.castInPlace,
    'Barriers, DC2': loads.barriers,
    'Wearing surface, DW': loads.wearingSurface,
  };
  return [
    ...Object.entries(weights).map(([label, value]) => ({ label, value, unit: 'kip/ft' })),
    ...quantities,
    ...member.quantities,
  ];
}

/** Refined analysis takes the deck as composite, and the steel as it stands. */
function refinable(drawing: Drawing): Bridge['crossSection'] {
  if (drawing.kind !== 'steel') return crossSectionOf(drawing);
  return drawing.composite ? crossSectionOf(corroded(drawing)) : undefined;
}

export function distributionWarningsOf(drawing: Drawing): string[] {
  return drawing.kind === 'slab' ? [] : distributionWarnings(girderSectionOf(drawing), drawing.spans);
}

/** Rated sections from dimensions and materials: a unit for each member and each run of spans. */
export function computeDrawing(drawing: Drawing, lanes: number): ComputedDrawing {
  refuseIfAny([
    ...within('drawing', checkDrawing(drawing)),
    ...checkWholeNumber('lanes', lanes, 'The number of lanes', 1, LIMITS.lanes),
  ]);
  const { spans, continuous } = drawing;
  const lines = girderLinesOf(drawing, lanes);
  const beams: Beam[] = continuous ? [{ spans }] : spans.map((span) => ({ spans: [span] }));
  const uncovered = new Map<Effect, string>();
  const units = lines.flatMap((line) =>
    beams.map((beam, i): Unit => ({
      name: beams.length > 1 ? `${line.name}, span ${i + 1}` : line.name,
      ...beam,
      sections: stationsOf(beam, line.member).map((station) => sectionOf(drawing, line, station, uncovered)),
    })),
  );
  refuseIfAny(
    [...uncovered].map(([effect, reason]): InputProblem => ({
      field: `drawing.${GIVEN_RESISTANCE[effect]}`,
      message: `The formulas do not cover ${effect.replace('-', ' ')} here: ${reason}. Give the resistance.`,
    })),
  );
  return {
    units,
    crossSection: refinable(drawing),
    members: lines.map((line) => ({ name: line.name, quantities: quantitiesOf(line) })),
    warnings: distributionWarningsOf(drawing),
  };
}

/** The bridge with the sections that its drawing gives, in place of any that it had. */
export function withSectionsFromDrawing(bridge: Bridge): Bridge {
  if (!bridge.drawing) return bridge;
  const { units, crossSection } = computeDrawing(bridge.drawing, bridge.lanes);
  return { ...bridge, units, crossSection, notGoverning: [] };
}
