import { type Bridge, DEFAULT_ADTT } from '../bridge';
import { InputError } from '../input-error';
import { NYS_LRFR } from '../rating/rules/built-in-rules';
import { legalLoadsOf } from '../rating/legal-loads';
import type { RuleSet } from '../rating/rules/rule-set';
import type { TruckPool } from '../traffic/truck-pool';
import type { Vehicle } from '../vehicle';
import {
  type CalibrationKind,
  type CalibrationRequest,
  type CalibrationSettings,
  calibrationSettingsOf,
} from './calibration-request';
import { calibrateConditionFactor, type ConditionCalibration } from './condition-factor';
import { calibrateDesignFactor, type DesignFactorCalibration, MISSOURI_ADTTS } from './design-factor';
import { calibrateLegal, type LoadFactorCalibration, membersForLanes } from './legal';
import { type CalibrationMember, membersOf, referenceMembers, type Traffic } from './members';
import { calibratePermit } from './permit';
import { permitTruckOf } from './permit-trucks';
import { calibratePosting, type PostingStudy, type PostingWeight } from './posting';
import { PARK_SITES } from './published/park-sites';
import { representativeSample } from './representative-sample';
import { calibrateRuleFactors, type RuleFactor } from './rule-factors';
import { calibrateSiteFactor, type SiteFactor } from './site-factor';
import { siteBiases, siteModelAt, sourceName, type TrafficSource } from './traffic-source';

/** What is absent is the C-06-13 report's: its 25 bridges, New York's traffic, its rules and its permit trucks. */
export interface CalibrationSources {
  bridges?: readonly Bridge[];
  traffic?: TrafficSource;
  pool?: TruckPool;
  rules?: RuleSet;
  vehicles?: readonly Vehicle[];
}

type Findings =
  | ({ kind: 'legal' | 'permit' } & LoadFactorCalibration)
  | { kind: 'posting'; loadFactor: number; weights: PostingWeight[] }
  | ({ kind: 'condition' } & ConditionCalibration)
  | { kind: 'rules'; rules: string; factors: RuleFactor[] }
  | ({ kind: 'missouri' } & DesignFactorCalibration)
  | { kind: 'park'; sites: SiteFactor[] };

export type CalibrationResult = Findings & {
  settings: CalibrationSettings;
  /** In words. */
  bridges: string;
  traffic: string;
  synthetic: boolean;
};

function bridgeSet(
  { kind, sample }: CalibrationSettings,
  all?: readonly Bridge[],
): [string, CalibrationMember[]] {
  if (kind === 'park') return ["Park's six T-girders, of 9 to 24 m", []];
  if (!all)
    return [
      'The 25 reference bridges',
      [...referenceMembers(), ...(kind === 'missouri' ? referenceMembers('shear') : [])],
    ];
  const rated = all.filter(({ units }) => units.length > 0);
  const chosen = sample ? representativeSample(rated) : rated;
  const members = membersForLanes(membersOf(chosen), 1);
  const which = sample
    ? `A representative sample of ${chosen.length} of ${rated.length}`
    : `All ${rated.length}`;
  return [`${which} rated bridges, with ${members.length} sections`, members];
}

function findings(
  settings: CalibrationSettings,
  members: CalibrationMember[],
  sources: CalibrationSources,
): Findings {
  const { kind, loading, site, seed, adtt = DEFAULT_ADTT } = settings;
  const { traffic, pool, rules = NYS_LRFR, vehicles } = sources;
  const target = { mean: settings.targetBeta, least: settings.leastBeta };
  const trafficAt = (volume: number): Traffic => ({
    adtt: volume,
    siteModel: traffic && siteModelAt(traffic, volume, site),
  });
  const legalLoads = legalLoadsOf(rules).filter(({ truckClass }) => truckClass !== 'emergency');
  const postingStudy = (): PostingStudy => {
    const { oneLane, severalLanes } =
      legalLoads.find(({ truckClass }) => truckClass === settings.line) ?? legalLoads[0];
    const loadFactor = settings.loadFactor ?? (loading === 'one-lane' ? oneLane : severalLanes)(adtt);
    return { ...trafficAt(adtt), loading, legalLoads, line: settings.line, loadFactor };
  };
  switch (kind) {
    case 'legal':
      return { kind, ...calibrateLegal(members, { ...trafficAt(adtt), loading, legalLoads }, target) };
    case 'permit': {
      const study = {
        ...trafficAt(adtt),
        case: settings.case,
        divisible: settings.divisible,
        trucks: vehicles?.map(permitTruckOf),
      };
      return { kind, ...calibratePermit(members, study, target) };
    }
    case 'posting': {
      const study = postingStudy();
      return { kind, loadFactor: study.loadFactor, weights: calibratePosting(members, study, target) };
    }
    case 'condition':
      return { kind, ...calibrateConditionFactor(members, postingStudy(), target) };
    case 'rules':
      return { kind, rules: rules.name, factors: calibrateRuleFactors(members, rules, trafficAt, target) };
    case 'missouri': {
      if (!pool)
        throw new InputError({
          field: 'study',
          message: "Missouri's factor is simulated from recorded trucks: choose a traffic study.",
        });
      const adtts = settings.adtt === undefined ? MISSOURI_ADTTS : [adtt];
      return { kind, ...calibrateDesignFactor(members, { pool, adtts, seed }, target) };
    }
    case 'park': {
      const sites = traffic ? siteBiases(traffic, adtt, site) : PARK_SITES;
      return { kind, sites: sites.map((bias) => calibrateSiteFactor(bias, target)) };
    }
  }
}

function publishedTraffic(kind: CalibrationKind): string {
  return kind === 'park' ? "Park's eight Michigan sites" : "New York's ten sites, from the C-06-13 report";
}

/** Finds the factor that meets a target β. */
export function calibrate(request: CalibrationRequest, sources: CalibrationSources = {}): CalibrationResult {
  const settings = calibrationSettingsOf(request);
  const { kind, site } = settings;
  const [bridges, members] = bridgeSet(settings, sources.bridges);
  return {
    ...findings(settings, members, sources),
    settings,
    bridges,
    // Missouri's simulation draws on the trucks of every site.
    traffic: sources.traffic
      ? sourceName(sources.traffic, kind === 'missouri' ? undefined : site)
      : publishedTraffic(kind),
    synthetic: sources.traffic?.synthetic ?? false,
  };
}
