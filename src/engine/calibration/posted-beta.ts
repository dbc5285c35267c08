import type { Bridge } from '../bridge';
import { form } from '../reliability/form';
import { memberLimitState } from '../reliability/member-limit-state';
import { grossWeight, KIP_PER_TON } from '../vehicle';
import { loadedSections, memberOf } from './members';
import { postedTraffic, SIGN_TRUCKS, type SignLine } from './posted-load';

export interface PostedSign {
  singleUnitTons: number;
  semiTrailerTons: number;
}

/** The lowest over the bridge's sections: for each line of the sign, and for both. */
export interface PostedBeta {
  beta: number;
  singleUnit: number;
  semiTrailer: number;
}

function lowestBeta(bridge: Bridge, line: SignLine, tons: number): number {
  // A sign at or over the truck's legal weight holds nothing back, which leaves the unposted traffic.
  const postedKip = Math.min(tons * KIP_PER_TON, grossWeight(SIGN_TRUCKS[line]));
  let lowest = Infinity;
  for (const rated of loadedSections(bridge)) {
    for (const lanesLoaded of bridge.lanes > 1 ? ([1, 2] as const) : ([1] as const)) {
      const load = postedTraffic(memberOf(rated), line, lanesLoaded, bridge)(postedKip);
      const { beta, converged } = form(memberLimitState(rated.section, load));
      lowest = Math.min(lowest, converged ? beta : NaN);
    }
  }
  return lowest;
}

/** β under the traffic that a sign lets through. Null without rated sections, or if FORM did not converge. */
export function betaAtPostedWeight(bridge: Bridge, sign: PostedSign): PostedBeta | null {
  const singleUnit = lowestBeta(bridge, 'single-unit', sign.singleUnitTons);
  const semiTrailer = lowestBeta(bridge, 'semi-trailer', sign.semiTrailerTons);
  const beta = Math.min(singleUnit, semiTrailer);
  return Number.isFinite(beta) ? { beta, singleUnit, semiTrailer } : null;
}
