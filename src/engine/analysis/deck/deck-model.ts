import type { Effect } from '../../bridge';
import type { InfluenceLine } from '../influence-line';
import type { Patch } from './wheel-layout';

/** An axle standing on the deck, `at` ft from the first support. */
export interface DeckLoad {
  at: number;
  weight: number;
  patches: readonly Patch[];
}

/** Longitudinal moment over the plan: `moments[i][j]` is at `along[i]` and `across[j]`. */
export interface MomentField {
  along: number[];
  across: number[];
  moments: number[][];
  wheels: { along: number; across: number; weight: number }[];
}

/** How the effect at one section depends on where a load stands. */
export interface DeckInfluence {
  /** The same effect in the bridge as one beam. */
  beamLine: InfluenceLine;
  /** Ascending. Where the effect jumps, there is one just to either side. */
  stations: readonly number[];
  /** With a unit axle on these wheels at each station, the effect in each member. */
  effectsOf(patches: readonly Patch[]): Float64Array[];
}

/** A deck as members side by side: girders, or the feet of a slab. */
export interface DeckModel {
  /** Each member's distance from the left edge. */
  members: readonly number[];
  /** The step by which trucks are moved across the deck. */
  lateralStep: number;
  /** One influence, or for shear at a pier one for each side. */
  influences(effect: Effect, at: number): DeckInfluence[];
  momentField(loads: readonly DeckLoad[]): MomentField;
}

export function wheelsOf(loads: readonly DeckLoad[]): MomentField['wheels'] {
  return loads.flatMap(({ at, weight, patches }) =>
    patches.map(({ center, share }) => ({ along: at, across: center, weight: weight * share })),
  );
}
