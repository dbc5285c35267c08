import { checkVehicle } from '../../check-vehicle';
import { refuseIfAny } from '../../input-error';
import { sum } from '../../numeric';
import { axleOffsets, grossWeight, type Vehicle } from '../../vehicle';
import { pounds } from '../phrases';
import type { LegalWeightCheck, WeightViolation } from '../results';
import type { LegalWeightLimits } from '../rules/rule-set';

// 23 CFR 658.5: axles within 40 in count as one, and within 96 in as a tandem.
const ONE_AXLE_FT = 40 / 12;
const TANDEM_FT = 96 / 12;
const TWO_TANDEMS = { fromFt: 36, kip: 68 };
/** For sums of decimal weights and spacings. */
const ROUNDING = 1e-9;

/** 500·(L·N/(N − 1) + 12·N + 36) lb, to the nearest 500 lb. A half rounds down, as in FHWA's table. */
export function bridgeFormulaKip(axles: number, lengthFt: number): number {
  return Math.ceil((lengthFt * axles) / (axles - 1) + 12 * axles + 36 - 0.5 - ROUNDING) / 2;
}

const isTandem = (lengthFt: number): boolean =>
  lengthFt > ONE_AXLE_FT + ROUNDING && lengthFt <= TANDEM_FT + ROUNDING;

/** The limit on consecutive axles at these distances behind the vehicle's first. */
function groupLimit(
  offsets: readonly number[],
  grossKip: number,
  limits: LegalWeightLimits,
): Pick<WeightViolation, 'rule' | 'limit'> {
  const length = offsets[offsets.length - 1] - offsets[0];
  if (length <= ONE_AXLE_FT + ROUNDING) return { rule: 'axle', limit: limits.axleKip };
  if (isTandem(length)) return { rule: 'tandem', limit: limits.tandemKip };
  const twoTandems =
    offsets.length === 4 &&
    length >= TWO_TANDEMS.fromFt - ROUNDING &&
    isTandem(offsets[1] - offsets[0]) &&
    isTandem(offsets[3] - offsets[2]);
  const limit = Math.max(
    bridgeFormulaKip(offsets.length, length),
    twoTandems ? TWO_TANDEMS.kip : 0,
    grossKip < (limits.stateFormulaUnderKip ?? 0) - ROUNDING ? 34 + length : 0,
  );
  return { rule: 'group', limit };
}

function violation(found: Omit<WeightViolation, 'message'>): WeightViolation {
  const { rule, firstAxle, lastAxle, weight, limit } = found;
  const axles =
    firstAxle === lastAxle
      ? `Axle ${firstAxle} carries`
      : `Axles ${firstAxle} ${lastAxle === firstAxle + 1 ? 'and' : 'to'} ${lastAxle} carry`;
  const subject = rule === 'gross' ? 'The vehicle weighs' : axles;
  return { ...found, message: `${subject} ${pounds(weight)}; the limit is ${pounds(limit)}.` };
}

/** Whether a vehicle needs a permit, and for which axles. A long group that holds a listed one is not listed again. */
export function checkLegalWeight(vehicle: Vehicle, limits: LegalWeightLimits): LegalWeightCheck {
  refuseIfAny(checkVehicle(vehicle));
  const weights = vehicle.axles.map(({ weight }) => weight);
  const offsets = axleOffsets(vehicle);
  const grossKip = grossWeight(vehicle);
  const violations: WeightViolation[] = [];
  for (let count = 1; count <= weights.length; count++) {
    for (let firstAxle = 1, lastAxle = count; lastAxle <= weights.length; firstAxle++, lastAxle++) {
      const weight = sum(weights.slice(firstAxle - 1, lastAxle));
      const { rule, limit } = groupLimit(offsets.slice(firstAxle - 1, lastAxle), grossKip, limits);
      if (weight <= limit + ROUNDING) continue;
      const holdsListed = violations.some(
        (listed) => listed.rule !== 'axle' && listed.firstAxle >= firstAxle && listed.lastAxle <= lastAxle,
      );
      if (rule !== 'group' || !holdsListed)
        violations.push(violation({ rule, firstAxle, lastAxle, weight, limit }));
    }
  }
  if (grossKip > limits.grossKip + ROUNDING) {
    violations.push(
      violation({
        rule: 'gross',
        firstAxle: 1,
        lastAxle: weights.length,
        weight: grossKip,
        limit: limits.grossKip,
      }),
    );
  }
  return { limits: limits.name, needsPermit: violations.length > 0, violations };
}
