import {
  allOf,
  checkEach,
  checkList,
  checkNumber,
  checkOptionalNumber,
  checkText,
  checkWholeNumber,
  isRecord,
  NO_PROBLEMS,
} from './input-checks';
import type { InputProblem } from './input-error';
import { LIMITS } from './limits';
import type { Axle, Vehicle } from './vehicle';

function checkWeight(weight: number, axle: string): readonly InputProblem[] {
  const problems = checkNumber(
    'weight',
    weight,
    `The weight of ${axle}`,
    LIMITS.leastAxleKip,
    LIMITS.axleKip,
    'kip',
  );
  const hint = weight >= 1000 ? ' Is it in pounds? A kip is 1,000 lb.' : '';
  return problems.map((problem) => ({ ...problem, message: problem.message + hint }));
}

function checkSpacing(spacing: number, index: number): readonly InputProblem[] {
  if (index > 0) {
    const subject = `The spacing before axle ${index + 1}`;
    return checkNumber('spacing', spacing, subject, LIMITS.leastAxleSpacingFt, LIMITS.axleSpacingFt, 'ft');
  }
  if (spacing === 0 || spacing === undefined) return NO_PROBLEMS;
  return [
    {
      field: 'spacing',
      message: 'The first axle has no spacing: each spacing is the distance from the axle before.',
    },
  ];
}

function checkAxle(
  { weight, spacing, gauge, tires, dualLaneGap }: Axle,
  index: number,
): readonly InputProblem[] {
  const axle = `axle ${index + 1}`;
  return allOf(
    checkWeight(weight, axle),
    checkSpacing(spacing, index),
    checkOptionalNumber('gauge', gauge, `The gauge of ${axle}`, 2, 24, 'ft'),
    tires === undefined
      ? NO_PROBLEMS
      : checkWholeNumber('tires', tires, `The number of tires on ${axle}`, 2, 32),
    checkOptionalNumber('dualLaneGap', dualLaneGap, `The dual-lane gap of ${axle}`, 1, 20, 'ft'),
  );
}

/** What is wrong with a vehicle, each problem under a field such as `axles.2.weight`. */
export function checkVehicle(vehicle: Vehicle): readonly InputProblem[] {
  if (!isRecord(vehicle)) return [{ message: 'A vehicle needs a name and a list of axles.' }];
  const listProblems = checkList('axles', vehicle.axles, 'axles', 1, LIMITS.axles);
  return allOf(
    checkText('name', vehicle.name, "The vehicle's name", LIMITS.nameLength),
    listProblems.length > 0 ? listProblems : checkEach('axles', vehicle.axles, checkAxle),
  );
}
