import type { WimRecord } from '../wim-record';

/** The first ten are Table 4.4 of Kwon et al. 2010. A value exactly at a limit fails, as it does there. */
export const SCREENING_LIMITS = {
  lengthFt: { label: 'Length under (ft)', usual: 120, least: 10, most: 1000 },
  axles: { label: 'Axles more than', usual: 2, least: 0, most: 20 },
  grossKip: { label: 'Gross weight over (kip)', usual: 12, least: 0, most: 200 },
  heavyAxleKip: { label: 'Every axle under (kip)', usual: 70, least: 5, most: 200 },
  lightAxleKip: { label: 'Every axle over (kip)', usual: 2, least: 0, most: 20 },
  heavySteerKip: { label: 'Steering axle under (kip)', usual: 25, least: 5, most: 200 },
  lightSteerKip: { label: 'Steering axle over (kip)', usual: 6, least: 0, most: 20 },
  firstSpacingFt: { label: 'First spacing over (ft)', usual: 5, least: 0, most: 30 },
  spacingFt: { label: 'Every spacing over (ft)', usual: 3.4, least: 0, most: 10 },
  grossPercent: { label: 'Stated gross weight under (% of the axles)', usual: 110, least: 100, most: 1000 },
  dailyMeanKip: { label: 'Daily mean weight under (kip)', usual: 80, least: 10, most: 1000 },
  driftPercent: { label: "Daily mean within (% of the site's median)", usual: 25, least: 1, most: 1000 },
} as const;

export type LimitName = keyof typeof SCREENING_LIMITS;
export type ScreeningLimits = Record<LimitName, number>;
export const LIMIT_NAMES = Object.keys(SCREENING_LIMITS) as LimitName[];

export const USUAL_LIMITS = Object.fromEntries(
  LIMIT_NAMES.map((name) => [name, SCREENING_LIMITS[name].usual]),
) as ScreeningLimits;

/** In the order that they are tried. A record counts under the first that it fails. */
export const SCREENING_RULES = {
  unreadable: 'Could not be read',
  length: 'Too long',
  'axle-count': 'Too few axles',
  'gross-weight': 'Too light',
  'heavy-axle': 'An axle too heavy',
  'light-axle': 'An axle too light',
  'heavy-steer': 'Steering axle too heavy',
  'light-steer': 'Steering axle too light',
  'first-spacing': 'First spacing too short',
  spacing: 'A spacing too short',
  'gross-mismatch': 'Stated gross weight over its axles',
  drift: 'On a day when the scale drifted',
} as const;

export type ScreeningRule = keyof typeof SCREENING_RULES;

/** Sums and unit conversions must not carry a value that is exactly at a limit past it. */
const ROUNDING = 1e-9;

/** Without a stated length, the wheelbase stands in. */
export function failedRule(
  record: WimRecord,
  gross: number,
  limits: ScreeningLimits,
): ScreeningRule | undefined {
  const { axles, weights, spacings } = record;
  let heaviest = weights[0];
  let lightest = weights[0];
  let closest = Infinity;
  let wheelbase = 0;
  for (let i = 1; i < axles; i++) {
    if (weights[i] > heaviest) heaviest = weights[i];
    if (weights[i] < lightest) lightest = weights[i];
    if (spacings[i] < closest) closest = spacings[i];
    wheelbase += spacings[i];
  }
  if (record.statedLength >= limits.lengthFt - ROUNDING || wheelbase >= limits.lengthFt - ROUNDING)
    return 'length';
  if (axles <= limits.axles) return 'axle-count';
  if (gross <= limits.grossKip + ROUNDING) return 'gross-weight';
  if (heaviest >= limits.heavyAxleKip - ROUNDING) return 'heavy-axle';
  if (lightest <= limits.lightAxleKip + ROUNDING) return 'light-axle';
  if (weights[0] >= limits.heavySteerKip - ROUNDING) return 'heavy-steer';
  if (weights[0] <= limits.lightSteerKip + ROUNDING) return 'light-steer';
  if (axles > 1 && spacings[1] <= limits.firstSpacingFt + ROUNDING) return 'first-spacing';
  if (closest <= limits.spacingFt + ROUNDING) return 'spacing';
  if (100 * record.statedGross >= limits.grossPercent * gross - ROUNDING) return 'gross-mismatch';
  return undefined;
}
