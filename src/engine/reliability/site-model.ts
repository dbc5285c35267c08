export const TRAFFIC_LOADINGS = ['one-lane', 'two-lanes', 'beside-permit'] as const;
export type TrafficLoading = (typeof TRAFFIC_LOADINGS)[number];

/** The heaviest traffic effect of the rating period, over the static HL-93 effect. */
export interface MaximumLoad {
  mean: number;
  /** COV of the Gumbel maximum within a site. */
  cov: number;
  /** COV from site to site. */
  siteCov: number;
}

export interface SiteModelPoint extends MaximumLoad {
  loading: TrafficLoading;
  effect: 'moment' | 'shear';
  span: number;
}

/** Maximum loads from an agency's own traffic. A loading that it lacks falls back to the report's tables. */
export interface SiteModel {
  name: string;
  points: readonly SiteModelPoint[];
}
