import { checkVehicle } from '../../check-vehicle';
import {
  allOf,
  checkChoice,
  checkEach,
  checkList,
  checkNumber,
  checkOptionalNumber,
  checkText,
  isRecord,
  NO_PROBLEMS,
  within,
} from '../../input-checks';
import type { InputProblem } from '../../input-error';
import { LIMITS } from '../../limits';
import {
  type AdttFactor,
  DISTRIBUTIONS,
  type LegalTruck,
  type LegalWeightLimits,
  type LoadFactor,
  type PermitCategory,
  type RuleSet,
  TRUCK_CLASSES,
} from './rule-set';

type Problems = readonly InputProblem[];

const MOST_ITEMS = 100;
const HEAVIEST_KIP = LIMITS.axles * LIMITS.axleKip;

function checkItems<T>(
  field: string,
  items: readonly T[],
  name: string,
  check: (item: T, i: number) => Problems,
): Problems {
  const listProblems = checkList(field, items, name, 1, MOST_ITEMS);
  return listProblems.length > 0 ? listProblems : checkEach(field, items, check);
}

function checkNamed({ key, name }: { key: string; name: string }): Problems {
  return allOf(
    checkText('key', key, 'The key', LIMITS.idLength),
    checkText('name', name, 'The name', LIMITS.nameLength),
  );
}

function checkRises(field: string, value: number, before: number | undefined, subject: string): Problems {
  return before === undefined || value > before
    ? NO_PROBLEMS
    : [{ field, message: `${subject} must be higher than the one before.` }];
}

function checkCurve(points: readonly AdttFactor[]): Problems {
  return checkItems('byAdtt', points, 'factors by ADTT', ({ adtt, factor }, i) =>
    allOf(
      checkNumber('adtt', adtt, 'ADTT', 0, LIMITS.adtt),
      checkRises('adtt', adtt, points[i - 1]?.adtt, 'Each ADTT'),
      checkNumber('factor', factor, 'A load factor', 0.5, 5),
    ),
  );
}

function checkLoadFactor(loadFactor: LoadFactor): Problems {
  const { byAdtt, bands } = loadFactor;
  return allOf(
    checkNamed(loadFactor),
    checkCurve(byAdtt),
    bands === undefined || bands?.length === 0
      ? NO_PROBLEMS
      : checkItems('bands', bands, 'bands', (band, i) =>
          allOf(
            checkNumber('fromKipPerFt', band.fromKipPerFt, "The band's start", 0, 100, 'kip/ft'),
            checkRises('fromKipPerFt', band.fromKipPerFt, bands[i - 1]?.fromKipPerFt, "Each band's start"),
            checkChoice('inclusive', band.inclusive, 'Whether the band includes its start', [true, false]),
            checkCurve(band.byAdtt),
          ),
        ),
  );
}

function checkLegalTruck(truck: LegalTruck, factorKeys: readonly string[]): Problems {
  return allOf(
    checkVehicle(truck),
    checkChoice('truckClass', truck.truckClass, 'The class', TRUCK_CLASSES),
    checkChoice('loadFactor', truck.loadFactor, 'The load factor', factorKeys),
    checkChoice('oneLaneLoadFactor', truck.oneLaneLoadFactor, 'The one-lane load factor', factorKeys),
  );
}

function checkPermitCategory(category: PermitCategory, factorKeys: readonly string[]): Problems {
  const { escortedLoadFactor } = category;
  return allOf(
    checkNamed(category),
    checkChoice('trips', category.trips, 'The kind of trip', ['annual', 'single']),
    checkChoice('divisible', category.divisible, 'Whether the load is divisible', [true, false]),
    checkChoice('loadFactor', category.loadFactor, 'The load factor', factorKeys),
    escortedLoadFactor === undefined
      ? NO_PROBLEMS
      : checkChoice('escortedLoadFactor', escortedLoadFactor, 'The escorted load factor', factorKeys),
    checkChoice('distribution', category.distribution, 'The distribution', DISTRIBUTIONS),
    checkChoice(
      'oneLaneDistribution',
      category.oneLaneDistribution,
      'The distribution on a one-lane bridge',
      ['one-lane', 'one-lane-alone'],
    ),
    checkOptionalNumber(
      'fromGrossKip',
      category.fromGrossKip,
      'The least gross weight',
      0,
      HEAVIEST_KIP,
      'kip',
    ),
    checkOptionalNumber(
      'underGrossKip',
      category.underGrossKip,
      'The greatest gross weight',
      0,
      HEAVIEST_KIP,
      'kip',
    ),
  );
}

function checkWeightLimits(limits: LegalWeightLimits): Problems {
  if (!isRecord(limits)) return [{ message: 'The legal weight limits are missing.' }];
  return allOf(
    ...(['axleKip', 'tandemKip', 'grossKip'] as const).map((field) =>
      checkNumber(field, limits[field], 'A legal weight limit', 1, HEAVIEST_KIP, 'kip'),
    ),
  );
}

function checkDistinct(field: string, keys: readonly string[]): Problems {
  const repeated = keys.find((key, i) => keys.indexOf(key) < i);
  return repeated === undefined ? NO_PROBLEMS : [{ field, message: `"${repeated}" is there twice.` }];
}

function checkConditionFactors({ conditionFactors }: RuleSet): Problems {
  if (!Array.isArray(conditionFactors) || conditionFactors.length !== 7) {
    return [{ field: 'conditionFactors', message: 'Give a condition factor for each rating from 1 to 7.' }];
  }
  return allOf(
    ...conditionFactors.map((factor) =>
      checkNumber('conditionFactors', factor, 'A condition factor', 0.1, 1),
    ),
  );
}

/** What holds between the lists, once each item is sound. */
function checkWhole({ legalTrucks, permitCategories, loadFactors }: RuleSet): Problems {
  const missing = ['single-unit', 'semi-trailer'].filter(
    (name) => !legalTrucks.some(({ truckClass }) => truckClass === name),
  );
  return allOf(
    missing.map((name) => ({ field: 'legalTrucks', message: `A posting sign needs a ${name} legal truck.` })),
    checkDistinct(
      'legalTrucks',
      legalTrucks.map(({ name }) => name),
    ),
    checkDistinct(
      'permitCategories',
      permitCategories.map(({ key }) => key),
    ),
    checkDistinct(
      'loadFactors',
      loadFactors.map(({ key }) => key),
    ),
  );
}

/** What is wrong with a rule set, each problem under a field such as `loadFactors.0.byAdtt.1.factor`. */
export function checkRuleSet(rules: RuleSet): Problems {
  if (!isRecord(rules)) return [{ message: 'A rule set must be an object.' }];
  const factorProblems = checkItems('loadFactors', rules.loadFactors, 'load factors', checkLoadFactor);
  if (factorProblems.length > 0) return factorProblems;
  const keys = rules.loadFactors.map(({ key }) => key);
  const problems = allOf(
    checkNamed(rules),
    checkItems('legalTrucks', rules.legalTrucks, 'legal trucks', (truck) => checkLegalTruck(truck, keys)),
    checkItems('permitCategories', rules.permitCategories, 'permit categories', (one) =>
      checkPermitCategory(one, keys),
    ),
    checkChoice('laneLoadFactor', rules.laneLoadFactor, 'The load factor of lane-type loads', keys),
    checkChoice(
      'oneLaneLaneLoadFactor',
      rules.oneLaneLaneLoadFactor,
      'The one-lane load factor of lane-type loads',
      keys,
    ),
    checkConditionFactors(rules),
    checkNumber('leastConditionSystemProduct', rules.leastConditionSystemProduct, 'The floor on φc·φs', 0, 1),
    checkChoice('postingMethod', rules.postingMethod, 'The posting method', ['c-06-13', 'mbe']),
    within('legalWeight', checkWeightLimits(rules.legalWeight)),
    checkOptionalNumber('screeningMargin', rules.screeningMargin, 'The screening margin', 1, 100),
  );
  return problems.length > 0 ? problems : checkWhole(rules);
}
