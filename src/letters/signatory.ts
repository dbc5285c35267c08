import type { SigningSettings } from '../settings/settings';
import { KeyStore } from './keys/key-store';
import { defaultLetterhead, type Letterhead } from './letterhead/letterhead';
import type { DocumentHeading, OfficialDocument } from './pdf/official-document';
import { signPdf } from './signature/sign-pdf';
import { type Stationery, wordingOf } from './stationery';
import type { Values, Wording } from './wording/wording';

export type WriteDocument = (document: OfficialDocument) => void;

/** Writes and signs the agency's documents. It needs no Nest and no database, so any thread can open one. */
export class Signatory {
  readonly stationery: Stationery;

  constructor(
    readonly keys: KeyStore,
    readonly letterhead: Letterhead,
  ) {
    this.stationery = { dataDir: keys.dataDir, letterhead, fingerprint: keys.certificate.fingerprint };
  }

  static async open(settings: SigningSettings): Promise<Signatory> {
    return new Signatory(await KeyStore.open(settings), defaultLetterhead(settings));
  }

  wording(name: string, shared?: Values): Wording {
    return wordingOf(this.stationery, name, shared);
  }

  async sign(heading: DocumentHeading, write: WriteDocument): Promise<Buffer> {
    // Loaded late: a service that only issues permits lays them out on another thread.
    const { OfficialDocument } = await import('./pdf/official-document.js');
    const document = new OfficialDocument(heading, this.stationery);
    write(document);
    return signPdf(await document.finish(), this.keys);
  }
}
