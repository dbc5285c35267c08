import type { Beam, Effect } from '../bridge';
import { checkBeam, checkPosition } from '../check-bridge';
import { checkVehicle } from '../check-vehicle';
import { refuseIfAny } from '../input-error';
import { checkNumber, within } from '../input-checks';
import type { Vehicle } from '../vehicle';
import type { PlacedAxle } from './axle-train';
import { worstSection } from './envelope';
import { DESIGN_LOADS, type DesignLoadName, type LiveLoad, vehicleLoad } from './live-load';
import { axlesOf, governingEffect, influencesAt, loadEffects, totalEffect } from './section-effects';

export interface EffectsRequest extends Beam {
  vehicle: Vehicle | DesignLoadName;
  /** One section, in ft from the first support. Without it, the whole beam. */
  at?: number;
  /** The dynamic allowance on axles, such as 0.33. Without it, effects are static. */
  impact?: number;
}

export interface ExtremeEffect {
  value: number;
  at: number;
  /** Where the axles stand; none when the effect is zero. */
  axles: PlacedAxle[];
}

/** Negative moment is zero or less, and shear is a magnitude. */
export type MovingLoadEffects = Record<'positiveMoment' | 'negativeMoment' | 'shear', ExtremeEffect>;

function checkedLoad(request: EffectsRequest): LiveLoad {
  const { vehicle, at, impact = 0 } = request;
  refuseIfAny([...checkBeam(request), ...checkNumber('impact', impact, 'The impact allowance', 0, 1)]);
  if (at !== undefined) refuseIfAny(checkPosition(request, at));
  if (typeof vehicle === 'string' && Object.hasOwn(DESIGN_LOADS, vehicle)) return DESIGN_LOADS[vehicle];
  refuseIfAny(within('vehicle', checkVehicle(vehicle as Vehicle)));
  return vehicleLoad(vehicle as Vehicle);
}

/** The exact extremes of one lane's load, in both directions of travel. */
export function movingLoadEffects(request: EffectsRequest): MovingLoadEffects {
  const load = checkedLoad(request);
  const impactFactor = 1 + (request.impact ?? 0);
  const extreme = (effect: Effect): ExtremeEffect => {
    const at = request.at ?? worstSection(request, effect, load, impactFactor);
    const governing = governingEffect(loadEffects(influencesAt(request, effect, at), load), impactFactor);
    const magnitude = totalEffect(governing, impactFactor);
    const axles = governing.axleEffect > 0 ? axlesOf(governing) : [];
    return { value: effect === 'negative-moment' ? 0 - magnitude : magnitude, at, axles };
  };
  return {
    positiveMoment: extreme('positive-moment'),
    negativeMoment: extreme('negative-moment'),
    shear: extreme('shear'),
  };
}
