import type { Letterhead } from './letterhead/letterhead';
import { type Values, Wording } from './wording/wording';

/** What all of an agency's documents share. It holds no key, and can be sent to a thread. */
export interface Stationery {
  /** Where the agency's own wording is. */
  dataDir: string;
  letterhead: Letterhead;
  /** Of the certificate that will sign. */
  fingerprint: string;
}

/** The passages of `templates/letters/<name>.txt`. Each may use `{{ agency }}` and the `shared` values. */
export function wordingOf({ dataDir, letterhead }: Stationery, name: string, shared: Values = {}): Wording {
  return new Wording(name, dataDir, { agency: letterhead.agencyName, ...shared });
}
