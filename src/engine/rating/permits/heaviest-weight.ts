import { totalEffect } from '../../analysis/section-effects';
import { KIP_PER_TON } from '../../vehicle';
import { placePermit, ratePermit } from './crossing';
import { type Permit, scalePermit } from './permit';
import { heaviestScreenedKip } from '../inventory/screening';
import type { Standing } from '../standing';

/** Keeps rounding from leaving the answer a hair too heavy to pass. */
const JUST_UNDER = 1 - 1e-9;
const MOST_ROUNDS = 20;

/** The multiple of the vehicle at which RF is 1. The lane load does not scale, so each placement is solved. */
function scaleBySections({ sections }: Standing, permit: Permit): number {
  let scale = Infinity;
  for (const placed of placePermit(sections, permit)) {
    const { ratingFactor, effect, terms } = ratePermit(placed, permit, permit.category.trips === 'single');
    const allowed = ratingFactor * totalEffect(effect, terms.impactFactor);
    for (const { axleEffect, laneEffect } of placed.effects) {
      if (axleEffect > 0) scale = Math.min(scale, (allowed - laneEffect) / (terms.impactFactor * axleEffect));
    }
  }
  return scale;
}

/** Screening has no load factor bands, so it keeps to the permit as applied for, whose effects are known. */
function allowedKip(standing: Standing, trial: Permit, applied: Permit): number {
  const { bridge, sections, closure } = standing;
  if (closure) return 0;
  const restricted = (bridge.restriction?.maxGrossTons ?? Infinity) * KIP_PER_TON;
  if (sections.length > 0) return Math.min(restricted, trial.grossKip * scaleBySections(standing, trial));
  return Math.min(restricted, heaviestScreenedKip(bridge, applied));
}

/**
 * The heaviest gross weight of this axle layout that none of the bridges denies; null if there is none.
 * A lighter vehicle can fall in a band with a higher load factor, so each answer is tried in turn.
 */
export function heaviestPassingKip(standings: readonly Standing[], permit: Permit): number | null {
  let trial = permit;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const allowed = Math.min(...standings.map((standing) => allowedKip(standing, trial, permit)));
    if (allowed >= trial.grossKip) return trial.grossKip;
    if (!(allowed > 0)) return null;
    trial = scalePermit(permit, (JUST_UNDER * allowed) / permit.grossKip);
  }
  return null;
}
