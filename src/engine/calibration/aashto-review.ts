import { type LiveLoad, vehicleLoad } from '../analysis/live-load';
import { effectAt } from '../analysis/section-effects';
import { momentDistribution } from '../capacity/distribution-factors';
import { sum } from '../numeric';
import { factoredDeadLoad } from '../rating/member-strength';
import { IMPACT_FACTOR } from '../rating/rating-factor';
import { form } from '../reliability/form';
import { TWO_LANE_IMPACT } from '../reliability/live-load-models';
import { DEAD_LOAD_STATISTICS, RESISTANCE_STATISTICS } from '../reliability/member-limit-state';
import { lognormal, normal } from '../reliability/random-variable';
import { DESIGN_TANDEM, H20, HS20, TYPE_3, TYPE_3_3 } from '../standard-vehicles';
import { midspanMomentOf3S2 } from '../traffic/methods/moses';
import { REFERENCE_BRIDGES, type ReferenceBridge } from './reference-bridges';

// C-06-13 section 2.6 reworks the calibrations of the AASHTO specifications with their own models.
const LIVE_LOAD_COV = 0.18;
export const NOWAK_SPANS_FT = [30, 60, 90, 120, 200];

/** The strength that just passes a specification. */
export type RequiredStrength = (bridge: ReferenceBridge) => number;

function midspan(span: number, loads: readonly LiveLoad[]): number {
  return Math.max(...loads.map((load) => effectAt({ spans: [span] }, 'positive-moment', span / 2, load)));
}

/** The review's own moments at 60 ft, which lie between the midspan values (800 and 602) and the absolute maxima. */
const AT_60_FT = { hs20: 805, semiTrailer: 612 };

export const semiTrailerMoment = (span: number): number =>
  span === 60 ? AT_60_FT.semiTrailer : midspanMomentOf3S2(span);
const hs20Moment = (span: number): number =>
  span === 60 ? AT_60_FT.hs20 : midspan(span, [vehicleLoad(HS20)]);
const laneMoment = (span: number): number => (0.64 * span ** 2) / 8;

const LEGAL_TRUCKS = [TYPE_3, TYPE_3_3].map((truck) => vehicleLoad(truck));
const orLaneLoading = (span: number, truck: number): number =>
  Math.max(truck, laneMoment(span) + (18 * span) / 4);

const STANDARD_LOADS = {
  HS20: (span: number) => orLaneLoading(span, hs20Moment(span)),
  H20: (span: number) => orLaneLoading(span, midspan(span, [vehicleLoad(H20)])),
  legal: (span: number) => Math.max(semiTrailerMoment(span), midspan(span, LEGAL_TRUCKS)),
};

/** Load factor design and rating, with S/5.5 wheel lines. */
export function byLoadFactors(load: keyof typeof STANDARD_LOADS, loadFactor: number): RequiredStrength {
  return ({ span, spacing, dc1, dc2, dw }) => {
    const impactFactor = 1 + Math.min(0.3, 50 / (span + 125));
    return 1.3 * (dc1 + dc2 + dw) + loadFactor * impactFactor * (spacing / 11) * STANDARD_LOADS[load](span);
  };
}

export function byLoadAndResistanceFactors(load: 'HL-93' | 'legal', loadFactor: number): RequiredStrength {
  return (bridge) => {
    const { span } = bridge;
    const effect =
      load === 'legal'
        ? IMPACT_FACTOR * STANDARD_LOADS.legal(span)
        : IMPACT_FACTOR * Math.max(hs20Moment(span), midspan(span, [vehicleLoad(DESIGN_TANDEM)])) +
          laneMoment(span);
    return (
      factoredDeadLoad(bridge) +
      loadFactor * momentDistribution(bridge.spacing, bridge.span).multiLane * effect
    );
  };
}

/** β with both sides normal (Eq. 2.7), both lognormal (Eq. 2.9), and a lognormal resistance against a normal load. */
export function threeBetas(
  bridge: ReferenceBridge,
  strength: number,
  twoLaneMoment: number,
): [number, number, number] {
  const live =
    (twoLaneMoment * TWO_LANE_IMPACT.mean * momentDistribution(bridge.spacing, bridge.span).multiLane) / 2;
  const dead = (['dc1', 'dc2', 'dw'] as const).map((part) =>
    normal(part, DEAD_LOAD_STATISTICS[part].bias * bridge[part], DEAD_LOAD_STATISTICS[part].cov),
  );
  const mean = live + sum(dead.map((part) => part.mean));
  const load = normal(
    'Load',
    mean,
    Math.hypot(LIVE_LOAD_COV * live, ...dead.map((part) => part.deviation)) / mean,
  );
  const { bias, cov } = RESISTANCE_STATISTICS.steel.moment;
  const resistance = lognormal('Resistance', bias * strength, cov);
  const { beta, converged } = form({
    variables: [resistance, load],
    margin([strengthAt, loadAt], gradient) {
      gradient.splice(0, 2, 1, -1);
      return strengthAt - loadAt;
    },
  });
  return [
    (resistance.mean - mean) / Math.hypot(resistance.deviation, load.deviation),
    Math.log(resistance.mean / mean) / Math.hypot(cov, load.deviation / mean),
    converged ? beta : NaN,
  ];
}

/** Nowak's set. The report prints no dead loads at 30 or 90 ft: ours follow a power of the span through the nearest two. */
export function nowakBridges(): ReferenceBridge[] {
  return NOWAK_SPANS_FT.flatMap((span) => {
    const printed = REFERENCE_BRIDGES.filter((bridge) => bridge.span === span);
    if (printed.length > 0) return printed;
    const others = REFERENCE_BRIDGES.filter((bridge) => bridge.span === (span < 60 ? 40 : 100));
    return REFERENCE_BRIDGES.filter((bridge) => bridge.span === 60).map((base, i) => {
      const along = Math.log(span / 60) / Math.log(others[i].span / 60);
      const scaled = (part: 'dc1' | 'dc2' | 'dw'): number =>
        base[part] * (others[i][part] / base[part]) ** along;
      return { span, spacing: base.spacing, dc1: scaled('dc1'), dc2: scaled('dc2'), dw: scaled('dw') };
    });
  });
}
