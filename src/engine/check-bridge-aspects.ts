import { checkCrossSection } from './analysis/check-cross-section';
import { checkDrawing } from './capacity/check-drawing';
import type { Bridge, Refinement, Restriction } from './bridge';
import { checkInventoryRecord } from './check-inventory-record';
import { DISTRIBUTION_FACTOR_BOUNDS } from './check-section';
import {
  allOf,
  checkChoice,
  checkEach,
  checkList,
  checkNumber,
  checkText,
  isRecord,
  NO_PROBLEMS,
  within,
} from './input-checks';
import type { InputProblem } from './input-error';
import { LIMITS } from './limits';
import { type SiteModel, TRAFFIC_LOADINGS } from './reliability/site-model';

type Problems = readonly InputProblem[];

function checkOptional<T>(field: string, value: T | undefined, check: (value: T) => Problems): Problems {
  if (value === undefined) return NO_PROBLEMS;
  return within(field, isRecord(value) ? check(value) : [{ message: 'This must be an object.' }]);
}

function checkObjects<T>(
  field: string,
  items: readonly T[],
  most: number,
  check: (item: T) => Problems,
): Problems {
  const listProblems = checkList(field, items, field, 0, most);
  return listProblems.length > 0 ? listProblems : checkEach(field, items, check);
}

function checkLocation({ latitude, longitude }: NonNullable<Bridge['location']>): Problems {
  return allOf(
    checkNumber('latitude', latitude, 'The latitude', -90, 90),
    checkNumber('longitude', longitude, 'The longitude', -180, 180),
  );
}

function checkRestriction({ maxGrossTons, reason }: Restriction): Problems {
  return allOf(
    checkNumber('maxGrossTons', maxGrossTons, 'The weight limit', 0, 10_000, 'tons'),
    checkText('reason', reason, 'The reason', LIMITS.noteLength),
  );
}

function checkSiteModel({ name, points }: SiteModel): Problems {
  return allOf(
    checkText('name', name, "The site's name", LIMITS.nameLength),
    checkObjects('points', points, 1000, (point) =>
      allOf(
        checkChoice('loading', point.loading, 'The loading', TRAFFIC_LOADINGS),
        checkChoice('effect', point.effect, 'The effect', ['moment', 'shear']),
        checkNumber('span', point.span, 'The span', LIMITS.leastSpanFt, LIMITS.spanFt, 'ft'),
        checkNumber('mean', point.mean, 'The mean maximum load over HL-93', 0.01, 20),
        checkNumber('cov', point.cov, 'The COV', 0, 1),
        checkNumber('siteCov', point.siteCov, 'The site-to-site COV', 0, 1),
      ),
    ),
  );
}

function checkRefinement(refinement: Refinement, { units }: Bridge): Problems {
  return allOf(
    checkChoice('scope', refinement.scope, 'The scope', ['bridge', 'permit']),
    checkObjects('factors', refinement.factors, LIMITS.sections, ({ unit, section, oneLane, multiLane }) =>
      allOf(
        units[unit]?.sections?.[section]
          ? NO_PROBLEMS
          : [{ field: 'section', message: 'The bridge has no such section.' }],
        checkNumber('oneLane', oneLane, 'The one-lane factor', ...DISTRIBUTION_FACTOR_BOUNDS),
        checkNumber('multiLane', multiLane, 'The multi-lane factor', ...DISTRIBUTION_FACTOR_BOUNDS),
      ),
    ),
  );
}

/** The optional parts of a bridge whose units are sound. */
export function checkBridgeAspects(bridge: Bridge): Problems {
  const { refinements } = bridge;
  return allOf(
    checkOptional('location', bridge.location, checkLocation),
    checkOptional('inventory', bridge.inventory, checkInventoryRecord),
    checkOptional('restriction', bridge.restriction, checkRestriction),
    checkOptional('siteModel', bridge.siteModel, checkSiteModel),
    checkOptional('crossSection', bridge.crossSection, checkCrossSection),
    checkOptional('drawing', bridge.drawing, checkDrawing),
    refinements === undefined
      ? NO_PROBLEMS
      : checkObjects('refinements', refinements, 100, (one) => checkRefinement(one, bridge)),
  );
}
