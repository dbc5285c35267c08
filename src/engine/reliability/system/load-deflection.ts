import { deckWidth } from '../../analysis/cross-section';
import { evenly } from '../../analysis/deck/grid';
import { allowedCenters, WANDER_FT } from '../../analysis/deck/held-line';
import { centerAtCurb } from '../../analysis/deck/wheel-layout';
import { InputError, refuseIfAny } from '../../input-error';
import { lowestBy } from '../../numeric';
import { HS20 } from '../../standard-vehicles';
import { grossWeight, type Vehicle } from '../../vehicle';
import type { GirderBridge } from './girder-bridge';
import { loadedGrillage, nominalCurves } from './loaded-bridge';
import { checkDeflectionRatio } from './simulate-position';

const POINTS = 20;

export interface LoadDeflection {
  position: 'curb' | 'middle' | 'line';
  /** The vehicle's centerline, from the left edge. */
  center: number;
  /** The gross weight at the deflection limit, and that over the vehicle's own. */
  capacity: number;
  multiple: number;
  points: { deflection: number; grossWeight: number }[];
}

export interface LoadDeflectionCurves {
  vehicle: string;
  deflectionLimit: number;
  curves: LoadDeflection[];
}

/** One vehicle's weight against the greatest deflection, with nominal strengths and dead loads and no factors. */
export function loadDeflection(
  bridge: GirderBridge,
  deflectionRatio: number,
  vehicle: Vehicle = HS20,
  line?: number,
): LoadDeflectionCurves {
  refuseIfAny(checkDeflectionRatio(deflectionRatio));
  const { crossSection, span } = bridge;
  const { girder, deck } = nominalCurves(bridge);
  const state = {
    girders: Array.from({ length: crossSection.girderCount }, () => girder),
    deck,
    deadMoment: bridge.dc1 + bridge.dc2 + bridge.dw,
  };
  if (state.deadMoment >= bridge.resistance) {
    throw new InputError({ message: "The girders' resistance is no more than their dead load moment." });
  }
  const deflectionLimit = span / deflectionRatio;
  const deflections = evenly(0, deflectionLimit, POINTS).slice(1);
  const curveAt = (position: LoadDeflection['position'], center: number): LoadDeflection => {
    const curve = loadedGrillage(bridge, [center], vehicle).grillage.curve(state, deflections);
    const points = [{ deflection: 0, loadFactor: 0 }, ...curve].map(({ deflection, loadFactor }) => ({
      deflection,
      grossWeight: Math.max(0, loadFactor) * grossWeight(vehicle),
    }));
    const capacity = points[POINTS].grossWeight;
    return { position, center, capacity, multiple: capacity / grossWeight(vehicle), points };
  };
  const curves = [
    curveAt('curb', centerAtCurb(crossSection, vehicle)),
    curveAt('middle', deckWidth(crossSection) / 2),
  ];
  if (line !== undefined) {
    const nearLine = allowedCenters(crossSection, vehicle, WANDER_FT, line).map((center) =>
      curveAt('line', center),
    );
    curves.push(lowestBy(nearLine, ({ capacity }) => capacity));
  }
  return { vehicle: vehicle.name, deflectionLimit, curves };
}
