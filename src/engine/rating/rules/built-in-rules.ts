import { InputError } from '../../input-error';
import { EV2, EV3, SU4, SU5, SU6, SU7, TYPE_3, TYPE_3_3, TYPE_3S2 } from '../../standard-vehicles';
import type { Vehicle } from '../../vehicle';
import type { AdttFactor, LegalTruck, PermitCategory, RuleSet, TruckClass } from './rule-set';

export const SUPERLOAD_KIP = 200;

const constant = (factor: number): AdttFactor[] => [{ adtt: 5000, factor }];

const byAdtt = (at100: number, at1000: number, at5000: number): AdttFactor[] => [
  { adtt: 100, factor: at100 },
  { adtt: 1000, factor: at1000 },
  { adtt: 5000, factor: at5000 },
];

function trucks(
  vehicles: readonly Vehicle[],
  truckClass: TruckClass,
  loadFactor: string,
  oneLaneLoadFactor = loadFactor,
): LegalTruck[] {
  return vehicles.map((vehicle) => ({ ...vehicle, truckClass, loadFactor, oneLaneLoadFactor }));
}

type CategoryFactors = Pick<PermitCategory, 'loadFactor' | 'escortedLoadFactor' | 'oneLaneDistribution'>;

function categories(
  divisible: CategoryFactors,
  nondivisible: CategoryFactors,
  singleTrip: CategoryFactors,
): PermitCategory[] {
  const annual = { trips: 'annual', distribution: 'multi-lane', underGrossKip: SUPERLOAD_KIP } as const;
  const single = {
    trips: 'single',
    divisible: false,
    distribution: 'one-lane-alone',
    ...singleTrip,
  } as const;
  return [
    { key: 'annual-divisible', name: 'Annual, divisible load', divisible: true, ...annual, ...divisible },
    {
      key: 'annual-nondivisible',
      name: 'Annual, non-divisible load',
      divisible: false,
      ...annual,
      ...nondivisible,
    },
    { key: 'special-hauling', name: 'Special hauling, single trip', ...single, underGrossKip: SUPERLOAD_KIP },
    { key: 'superload', name: 'Superload, single trip', ...single, fromGrossKip: SUPERLOAD_KIP },
  ];
}

/** Ghosn, Sivakumar and Miao 2011, NYSDOT research report C-06-13. */
export const NYS_LRFR: RuleSet = {
  key: 'nys-lrfr',
  name: 'The C-06-13 method',
  legalTrucks: [
    ...trucks([SU4], 'single-unit', 'legal', 'legal-one-lane'),
    ...trucks([TYPE_3S2], 'semi-trailer', 'legal', 'legal-one-lane'),
  ],
  permitCategories: categories(
    { loadFactor: 'annual-divisible', oneLaneDistribution: 'one-lane-alone' },
    { loadFactor: 'annual-nondivisible', oneLaneDistribution: 'one-lane-alone' },
    { loadFactor: 'single-trip', oneLaneDistribution: 'one-lane-alone' },
  ),
  loadFactors: [
    { key: 'legal', name: 'Legal trucks, several lanes', byAdtt: byAdtt(1.65, 1.85, 1.95) },
    { key: 'legal-one-lane', name: 'Legal trucks, one-lane bridge', byAdtt: byAdtt(2.2, 2.5, 2.65) },
    { key: 'annual-divisible', name: 'Annual permits, divisible', byAdtt: byAdtt(1.1, 1.15, 1.2) },
    { key: 'annual-nondivisible', name: 'Annual permits, non-divisible', byAdtt: constant(1.1) },
    { key: 'single-trip', name: 'Single-trip permits', byAdtt: constant(1.1) },
  ],
  laneLoadFactor: 'legal',
  oneLaneLaneLoadFactor: 'legal-one-lane',
  conditionFactors: [0.95, 0.95, 0.95, 1, 1, 1, 1],
  leastConditionSystemProduct: 0,
  postingMethod: 'c-06-13',
  legalWeight: { name: 'New York', axleKip: 22.4, tandemKip: 36, grossKip: 80, stateFormulaUnderKip: 71 },
};

const ROUTINE = { loadFactor: 'routine', oneLaneDistribution: 'one-lane' } as const;

/** After third-party implementations of the AASHTO Manual for Bridge Evaluation, not its text. */
export const AASHTO_MBE: RuleSet = {
  key: 'aashto-mbe',
  name: 'AASHTO Manual for Bridge Evaluation',
  legalTrucks: [
    ...trucks([TYPE_3, SU4, SU5, SU6, SU7], 'single-unit', 'legal'),
    ...trucks([TYPE_3S2, TYPE_3_3], 'semi-trailer', 'legal'),
    ...trucks([EV2, EV3], 'emergency', 'emergency'),
  ],
  permitCategories: categories(ROUTINE, ROUTINE, {
    loadFactor: 'single-trip',
    escortedLoadFactor: 'single-trip-escorted',
    oneLaneDistribution: 'one-lane-alone',
  }),
  loadFactors: [
    { key: 'legal', name: 'Legal trucks', byAdtt: byAdtt(1.3, 1.3, 1.45) },
    { key: 'emergency', name: 'Emergency vehicles', byAdtt: constant(1.3) },
    {
      key: 'routine',
      name: 'Routine permits',
      byAdtt: byAdtt(1.3, 1.35, 1.4),
      bands: [
        { fromKipPerFt: 2, inclusive: true, byAdtt: byAdtt(1.2, 1.25, 1.35) },
        { fromKipPerFt: 3, inclusive: false, byAdtt: byAdtt(1.15, 1.2, 1.3) },
      ],
    },
    { key: 'single-trip', name: 'Single trips in traffic', byAdtt: constant(1.2) },
    { key: 'single-trip-escorted', name: 'Single trips, escorted', byAdtt: constant(1.1) },
  ],
  laneLoadFactor: 'legal',
  oneLaneLaneLoadFactor: 'legal',
  conditionFactors: [0.85, 0.85, 0.85, 0.95, 1, 1, 1],
  leastConditionSystemProduct: 0.85,
  postingMethod: 'mbe',
  legalWeight: { name: 'Federal', axleKip: 20, tandemKip: 34, grossKip: 80 },
};

export const BUILT_IN_RULE_SETS: readonly RuleSet[] = [NYS_LRFR, AASHTO_MBE];

export function builtInRuleSet(key: string): RuleSet {
  const rules = BUILT_IN_RULE_SETS.find((candidate) => candidate.key === key);
  if (rules) return rules;
  const keys = BUILT_IN_RULE_SETS.map((candidate) => candidate.key).join(', ');
  throw new InputError({
    field: 'rules',
    message: `There is no rule set "${key}". The rule sets are ${keys}.`,
  });
}
