import { pointsAt } from './analysis/beam';
import { type Beam, EFFECTS, MATERIALS, type Section, SERVICE_LIMIT_STATES } from './bridge';
import {
  allOf,
  checkChoice,
  checkNumber,
  checkOptionalNumber,
  checkWholeNumber,
  NO_PROBLEMS,
} from './input-checks';
import type { InputProblem } from './input-error';
import { LIMITS } from './limits';

const LARGEST_EFFECT = 1e7;
/** From a foot of the widest slab strip to a single girder under many lanes. */
export const DISTRIBUTION_FACTOR_BOUNDS = [0.01, 10] as const;

/** A moment section that no load can reach would rate without limit, and hide a wrong position. */
export function checkMomentCanArise(beam: Beam, { effect, at }: Section): readonly InputProblem[] {
  if (effect === 'shear') return NO_PROBLEMS;
  if (effect === 'negative-moment' && beam.spans.length === 1) {
    return [
      { field: 'effect', message: 'A simple span has no negative moment. Join continuous spans with +.' },
    ];
  }
  const points = pointsAt(beam, at);
  const [{ span, offset }] = points;
  if (points.length === 1 && (offset === 0 || offset === beam.spans[span])) {
    return [{ field: 'at', message: `There is no moment at ${at} ft, which is an end support.` }];
  }
  if (effect === 'positive-moment' && points.length === 2 && beam.spans.length === 2) {
    return [{ field: 'at', message: `There is no positive moment at ${at} ft, the pier of two spans.` }];
  }
  return NO_PROBLEMS;
}

function checkFactor(
  field: string,
  value: unknown,
  subject: string,
  section: Section,
): readonly InputProblem[] {
  if (value === undefined && section.girderSpacing === undefined) {
    return [{ field, message: `${subject} is missing. Give it, or the girder spacing to compute it from.` }];
  }
  return checkOptionalNumber(
    field,
    value,
    subject,
    DISTRIBUTION_FACTOR_BOUNDS[0],
    DISTRIBUTION_FACTOR_BOUNDS[1],
  );
}

function checkService({ service, effect }: Section): readonly InputProblem[] {
  if (service === undefined) return NO_PROBLEMS;
  const capacity = service?.liveLoadCapacity;
  return allOf(
    checkChoice('service.limitState', service?.limitState, 'The service limit state', SERVICE_LIMIT_STATES),
    checkNumber(
      'service.liveLoadCapacity',
      capacity,
      'The service capacity',
      -LARGEST_EFFECT,
      LARGEST_EFFECT,
    ),
    effect === 'shear'
      ? [{ field: 'service', message: 'Service checks are for moment sections.' }]
      : NO_PROBLEMS,
  );
}

/** Everything about a section but its position. A one-lane bridge needs no multi-lane factor. */
export function checkSectionValues(section: Section, lanes: number): readonly InputProblem[] {
  const needsMultiLane = lanes !== 1 || section.dfMultiLane !== undefined;
  return allOf(
    checkChoice('effect', section.effect, 'The effect', EFFECTS),
    checkChoice('material', section.material, 'The material', MATERIALS),
    checkNumber('resistance', section.resistance, 'The resistance', 0.01, LARGEST_EFFECT),
    checkNumber('phi', section.phi, 'The resistance factor', 0.1, 1),
    checkNumber('dc1', section.dc1, 'The dead load DC1', -LARGEST_EFFECT, LARGEST_EFFECT),
    checkNumber('dc2', section.dc2, 'The dead load DC2', -LARGEST_EFFECT, LARGEST_EFFECT),
    checkNumber('dw', section.dw, 'The dead load DW', -LARGEST_EFFECT, LARGEST_EFFECT),
    checkWholeNumber(
      'conditionRating',
      section.conditionRating,
      'The condition rating (New York scale)',
      1,
      7,
    ),
    checkNumber('systemFactor', section.systemFactor, 'The system factor', 0.85, 1),
    checkFactor('dfOneLane', section.dfOneLane, 'The one-lane distribution factor', section),
    needsMultiLane
      ? checkFactor('dfMultiLane', section.dfMultiLane, 'The multi-lane distribution factor', section)
      : NO_PROBLEMS,
    checkOptionalNumber('girderSpacing', section.girderSpacing, 'The girder spacing', 1, 40, 'ft'),
    checkOptionalNumber(
      'effectiveSpan',
      section.effectiveSpan,
      'The effective span',
      LIMITS.leastSpanFt,
      LIMITS.spanFt,
      'ft',
    ),
    checkService(section),
  );
}
