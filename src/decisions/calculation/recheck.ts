import { fingerprintOf } from '../../rules/fingerprint';
import type { Recheck, Trial } from '../decision-types';
import type { Calculation } from './calculator';
import { worsening } from './worsening';

function obstaclesIn({ bridges, network }: Trial): string[] {
  if (network && network.avoid.length === network.bridgesChecked) return ['No bridge of the network passes.'];
  return bridges
    .filter(({ outcome }) => outcome === 'denied')
    .map(({ id, reasons }) => `Bridge ${id}: ${reasons.map(({ message }) => message).join(' ')}`);
}

/** An engineer settles what needs review. A closed bridge, or one that the rules deny, is beyond that. */
export function recheckOf(stored: Trial, { inputs, result }: Calculation): Recheck {
  const earlier = new Map(stored.bridges.map((bridge) => [bridge.id, bridge]));
  const changes = result.bridges.flatMap((now) => {
    const before = earlier.get(now.id);
    return before ? worsening(before, now).map((change) => `Bridge ${now.id}: ${change}`) : [];
  });
  return {
    ...result,
    changes: [...new Set(changes)],
    obstacles: [...new Set(obstaclesIn(result))],
    fingerprint: fingerprintOf([inputs.bridges, inputs.bridgeVersions, inputs.rules]),
  };
}
