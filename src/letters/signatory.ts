import type { SigningSettings } from '../settings/settings';
import { KeyStore } from './keys/key-store';
import { defaultLetterhead, type Letterhead } from './letterhead/letterhead';
import { type DocumentHeading, OfficialDocument } from './pdf/official-document';
import { signPdf } from './signature/sign-pdf';
import { type Values, Wording } from './wording/wording';

export type WriteDocument = (document: OfficialDocument) => void;

/** Writes and signs the agency's documents. It needs no Nest and no database, so any thread can open one. */
export class Signatory {
  constructor(
    readonly keys: KeyStore,
    readonly letterhead: Letterhead,
  ) {}

  static async open(settings: SigningSettings): Promise<Signatory> {
    return new Signatory(await KeyStore.open(settings), defaultLetterhead(settings));
  }

  /** The passages of `templates/letters/<name>.txt`. Each may use `{{ agency }}` and the `shared` values. */
  wording(name: string, shared: Values = {}): Wording {
    return new Wording(name, this.keys.dataDir, { agency: this.letterhead.agencyName, ...shared });
  }

  unsigned(heading: DocumentHeading, write: WriteDocument): Promise<Buffer> {
    const document = new OfficialDocument(heading, {
      letterhead: this.letterhead,
      wording: this.wording('common'),
      fingerprint: this.keys.certificate.fingerprint,
    });
    write(document);
    return document.finish();
  }

  async sign(heading: DocumentHeading, write: WriteDocument): Promise<Buffer> {
    return signPdf(await this.unsigned(heading, write), this.keys);
  }
}
