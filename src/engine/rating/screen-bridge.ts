import { basisOf, type Bridge } from '../bridge';
import type { Permit } from './permit';
import type { ScreenedBridge } from './results';
import { assess, type Standing } from './standing';
import { failedVerdict, judge, type Verdict } from './verdict';

function verdictOn(bridge: Bridge, permit: Permit, standing?: Standing): Verdict {
  try {
    return judge(standing ?? assess(bridge, permit.rules, permit.legalLoads).standing, permit, 'first');
  } catch (error) {
    return failedVerdict(bridge, permit, error);
  }
}

/** The outcome of `decideBridge` without its working. A `standing` kept from the same rules saves most of the work. */
export function screenBridge(bridge: Bridge, permit: Permit, standing?: Standing): ScreenedBridge {
  const { outcome, ratingFactor, reasons, conditions } = verdictOn(bridge, permit, standing);
  const reason = reasons.at(0)?.message ?? conditions.at(0);
  return { id: bridge.id, name: bridge.name, basis: basisOf(bridge), outcome, ratingFactor, reason };
}
