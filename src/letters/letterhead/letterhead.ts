import type { SigningSettings } from '../../settings/settings';
import { Wording } from '../wording/wording';

export interface Letterhead {
  agencyName: string;
  /** May have several lines, as may `contact`. */
  address: string;
  contact: string;
  signatoryTitle: string;
  /** PNG or JPEG. */
  logo?: Uint8Array;
}

/** For the command line, and for the service until an administrator saves a letterhead. */
export function defaultLetterhead({ dataDir, agencyName }: SigningSettings): Letterhead {
  const wording = new Wording('common', dataDir, { agency: agencyName });
  return {
    agencyName,
    address: wording.say('letterhead.address'),
    contact: wording.say('letterhead.contact'),
    signatoryTitle: wording.say('letterhead.signatory-title'),
  };
}
