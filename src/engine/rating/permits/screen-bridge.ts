import { basisOf, type Bridge } from '../../bridge';
import type { Permit } from './permit';
import type { ScreenedBridge } from '../results';
import { assess } from '../standing';
import { failedVerdict, judge, type Verdict } from './verdict';

function verdictOn(bridge: Bridge, permit: Permit): Verdict {
  try {
    return judge(assess(bridge, permit.rules, permit.legalLoads, 'failing').standing, permit, 'first');
  } catch (error) {
    return failedVerdict(bridge, permit, error);
  }
}

/** The outcome of `decideBridge` without its working. */
export function screenBridge(bridge: Bridge, permit: Permit): ScreenedBridge {
  const { outcome, ratingFactor, reasons, conditions } = verdictOn(bridge, permit);
  const reason = reasons.at(0)?.message ?? conditions.at(0);
  const { id, name, location, note } = bridge;
  return { id, name, basis: basisOf(bridge), outcome, ratingFactor, reason, location, note };
}
