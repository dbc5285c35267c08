import type { Bridge } from '../../src/engine/bridge';
import { NYS_LRFR } from '../../src/engine/rating/rules/built-in-rules';
import { decide, type DecisionRequest } from '../../src/engine/rating/permits/decide';
import type { Decision } from '../../src/engine/rating/results';
import { vehicleOf } from '../../src/engine/vehicle';
import type { CalculationLetter, PermitLetter } from '../../src/letters/letter-input';

export const TEN_AXLES = vehicleOf(
  'Ten-axle lowboy',
  [12, 20, 20, 20, 18, 18, 18, 22, 22, 22],
  [15, 4.5, 4.5, 14, 4.5, 4.5, 36, 4.5, 4.5],
);

/** The worked example's 100 ft girder, which has a resistance of 4000 kip-ft. */
export function girderBridge(id: string, resistance: number, changes: Partial<Bridge> = {}): Bridge {
  const section = {
    effect: 'positive-moment' as const,
    material: 'steel' as const,
    ...{ at: 50, resistance, phi: 1, dc1: 386, dc2: 1150, dw: 270 },
    ...{ conditionRating: 5, systemFactor: 1, girderSpacing: 8 },
  };
  const units = [{ spans: [100], sections: [section] }];
  const name = 'Route 9 over Mill Creek';
  return { id, name, lanes: 2, adtt: 1000, status: 'open', notGoverning: ['shear'], units, ...changes };
}

export function decisionOver(bridges: Bridge[], changes: Partial<DecisionRequest> = {}): Decision {
  return decide({ bridges, vehicle: TEN_AXLES, category: 'special-hauling', rules: NYS_LRFR, ...changes });
}

const ISSUED = { issuedAt: '2026-03-09T15:00:00.000Z', issuedOn: '2026-03-09' };

export function permitLetter(decision: Decision, changes: Partial<PermitLetter> = {}): PermitLetter {
  return {
    kind: 'permit',
    decision,
    ...ISSUED,
    number: '2026-000042',
    applicant: { name: 'Example Hauling', address: '1 Depot Road\nExample City, NY 12000' },
    validFrom: '2026-03-10',
    validTo: '2026-03-14',
    verifyUrl: 'https://permits.example.gov/check/Zm9yIGEgdGVzdCBvbmx5IQ',
    issuedBy: 'Clerk One',
    ruleVersions: [
      { kind: 'Permit category', name: 'Special hauling', version: 1 },
      { kind: 'Load factor', name: 'Single trip', version: 2, effectiveFrom: '2026-01-01' },
    ],
    bridgeVersions: decision.bridges.map(({ id }) => ({ id, version: 1 })),
    ...changes,
  };
}

export function calculationLetter(decision: Decision): CalculationLetter {
  const files = [{ role: 'Bridges', name: 'bridges.csv', sha256: 'ab12'.repeat(16) }];
  return { kind: 'calculation', decision, files, ...ISSUED };
}
