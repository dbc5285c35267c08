import type { Effect } from '../../bridge';
import { highestBy } from '../../numeric';
import { DESIGN_TANDEM, HS20, SU4, TYPE_3S2 } from '../../standard-vehicles';
import { hasStandardGauge, type Vehicle } from '../../vehicle';
import { type CrossSection, roadwayWidth } from '../cross-section';
import type { Sense } from '../influence-line';
import type { DeckInfluence, DeckLoad, DeckModel } from './deck-model';
import { allowedCenters } from './held-line';
import { type LateralWorst, type Track, worstAbreast, worstAlone } from './lateral-search';
import { VehicleShares } from './vehicle-shares';
import { halfTrack, LANE_WIDTH_FT, patchesOf } from './wheel-layout';

/** Ordinary traffic is the worst of these. The tandem, the most compact, spreads least. */
const TRAFFIC = [DESIGN_TANDEM, HS20, SU4, TYPE_3S2];
const SENSES: Record<Effect, Sense[]> = { 'positive-moment': [1], 'negative-moment': [-1], shear: [1, -1] };
/** An effect under this, in kip or kip-ft, is what rounding leaves of none. */
const NO_EFFECT = 0.01;

export interface Crossing {
  crossSection: CrossSection;
  lanes: number;
  /** Without it, ordinary trucks of standard gauge. */
  vehicle?: Vehicle;
  /** Holds the vehicle's centerline this far to the right of the bridge's. */
  line?: number;
}

export interface MemberShares {
  oneLane: LateralWorst;
  multiLane: LateralWorst;
}

export interface SectionShares {
  members: MemberShares[];
  /** The axles on the deck when one vehicle is at its worst for a member. */
  loadsFor(member: number): DeckLoad[];
}

/** Every standard truck asks for the same wheels at each position, so the last answer is kept. */
function remembering(influence: DeckInfluence): DeckInfluence {
  let last: { key: string; effects: Float64Array[] } | undefined;
  return {
    ...influence,
    effectsOf(patches) {
      const key = JSON.stringify(patches);
      if (last?.key !== key) last = { key, effects: influence.effectsOf(patches) };
      return last.effects;
    },
  };
}

/** For each member, the greatest share of any of the vehicles at each position. */
function tracksOf(model: DeckModel, vehicles: readonly VehicleShares[], centers: readonly number[]): Track[] {
  const shares = centers.map((center) => vehicles.map((vehicle) => vehicle.at(center).shares));
  return model.members.map((_, member) => ({
    centers,
    shares: shares.map((byVehicle) => Math.max(...byVehicle.map((one) => one[member]))),
  }));
}

/** Each member's distribution factors at a section. Undefined where the model gives no such effect. */
export function sectionShares(
  model: DeckModel,
  effect: Effect,
  at: number,
  crossing: Crossing,
): SectionShares | undefined {
  const { crossSection, vehicle, line } = crossing;
  // Trucks also stand on shoulders, so every design lane that fits is loaded.
  const lanes = Math.max(crossing.lanes, Math.floor(roadwayWidth(crossSection) / LANE_WIDTH_FT));
  const { lateralStep: step } = model;
  const influences = model.influences(effect, at).map(remembering);
  const sharesOf = (one: Vehicle): VehicleShares => new VehicleShares(influences, at, SENSES[effect], one);
  const traffic = TRAFFIC.map(sharesOf);
  const own = vehicle ? [sharesOf(vehicle)] : traffic;
  if ([...own, ...traffic].some(({ beamEffect }) => beamEffect < NO_EFFECT)) return undefined;

  // A permit truck of standard gauge may also meet another like it.
  const others =
    vehicle && hasStandardGauge(vehicle) && halfTrack(vehicle) <= halfTrack(HS20)
      ? [...traffic, ...own]
      : traffic;
  const needsTraffic = !vehicle || lanes > 1;
  const besideTracks = tracksOf(model, others, needsTraffic ? allowedCenters(crossSection, HS20, step) : []);
  const ownTracks = vehicle
    ? tracksOf(model, own, allowedCenters(crossSection, vehicle, step, line))
    : besideTracks;
  const members = ownTracks.map((track, member) => ({
    oneLane: worstAlone(track),
    multiLane: worstAbreast(track, halfTrack(vehicle ?? HS20), besideTracks[member], lanes, step),
  }));
  return {
    members,
    loadsFor(member) {
      const { center } = members[member].oneLane;
      const worst = highestBy(own, (one) => one.at(center).shares[member]);
      return worst.at(center).axles[member].map(({ axle, at, weight }) => ({
        at,
        weight,
        patches: patchesOf(worst.vehicle.axles[axle], center),
      }));
    },
  };
}
