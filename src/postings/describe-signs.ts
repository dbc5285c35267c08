import type { Signs } from '../bridges/bridge-types';

export function describeSigns(signs: Signs | null): string {
  if (!signs) return 'None';
  const { status, singleUnitTons, semiTrailerTons, emergencyTons } = signs;
  if (status !== 'posted') return status === 'open' ? 'Open' : 'Closed';
  if (singleUnitTons === null) return 'Posted, weights not recorded';
  const emergency = emergencyTons === undefined ? '' : `, emergency vehicles ${emergencyTons} tons`;
  return `Single units ${singleUnitTons} tons, semi-trailers ${semiTrailerTons} tons${emergency}`;
}
