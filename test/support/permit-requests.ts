import { vehicleOf } from '../../src/engine/vehicle';

/** Washington's 207,000 lb overload truck. */
export const OVERLOAD = vehicleOf(
  'WSDOT OL-2',
  [12, 21.5, 21.5, 22, 21.5, 21.5, 22, 21.5, 21.5, 22],
  [10, 4, 6, 16, 4, 6, 14, 4, 6],
);

/** Example bridges that carry it. */
export const STRONG_BRIDGES = ['A3246', 'A4422'];
/** An example bridge whose rating calls for posting, so that every permit over it needs review. */
export const WEAK_BRIDGE = 'A3390';

export function permitRequest(name: string, changes: object = {}): object {
  return { applicant: { name }, vehicle: OVERLOAD, category: 'superload', route: STRONG_BRIDGES, ...changes };
}
