import { Injectable, Logger, type OnApplicationShutdown, ServiceUnavailableException } from '@nestjs/common';
import { InputError } from '../engine/input-error';
import { Threads } from '../jobs/threads/threads';
import { Calendar } from '../settings/calendar';
import { KeyStore } from './keys/key-store';
import type { LetterInput } from './letter-input';
import { LetterheadService } from './letterhead/letterhead.service';
import type { DocumentHeading } from './pdf/official-document';
import { Signatory, type WriteDocument } from './signatory';
import { signPdf } from './signature/sign-pdf';
import type { Verification } from './signature/verify-letter';
import { type Values, Wording } from './wording/wording';

/** An expired key or a fault in the wording is the agency's to mend, and no fault of the request. */
function unavailable(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new ServiceUnavailableException(
    `Nothing can be signed until an administrator mends this. ${error.message}`,
  );
}

@Injectable()
export class LettersService implements OnApplicationShutdown {
  /** Apart from the jobs' threads, so that no letter waits behind an import. The key stays on this thread. */
  private readonly layout = new Threads(1, { resident: true });

  constructor(
    private readonly keys: KeyStore,
    private readonly letterheads: LetterheadService,
    private readonly calendar: Calendar,
  ) {}

  /** The signed letter of a decision. */
  render(letter: LetterInput): Promise<Buffer> {
    return this.draft('letter', { letter })
      .then((unsigned) => signPdf(unsigned, this.keys))
      .catch(unavailable);
  }

  /** Any other document, such as a posting order or a report, on the letterhead and signed. */
  async sign(heading: DocumentHeading, write: WriteDocument): Promise<Buffer> {
    return (await this.signatory()).sign(heading, write).catch(unavailable);
  }

  async verify(pdf: Uint8Array): Promise<Verification> {
    const { verifyLetter } = await import('./signature/verify-letter.js');
    return verifyLetter(pdf, this.keys.trustedCertificates());
  }

  /** An unsigned page on the letterhead in force. */
  async specimen(): Promise<Buffer> {
    return Buffer.from(await this.draft('specimen', { day: this.calendar.today() }).catch(unavailable));
  }

  /** Loads the fonts and the signer before the first letter needs them, and logs what would stop it. */
  async warmUp(): Promise<void> {
    try {
      await signPdf(await this.specimen(), this.keys);
    } catch (error) {
      new Logger('Letters').warn((error as Error).message);
    }
  }

  /** The passages of `templates/letters/<name>.txt`. */
  wording(name: string, shared?: Values): Wording {
    try {
      return new Wording(name, this.keys.dataDir, shared);
    } catch (error) {
      return unavailable(error);
    }
  }

  /** For code that the commands share. */
  async signatory(): Promise<Signatory> {
    return new Signatory(this.keys, await this.letterheads.current());
  }

  onApplicationShutdown(): Promise<void> {
    return this.layout.close();
  }

  private async draft(name: 'letter' | 'specimen', content: object): Promise<Uint8Array> {
    const { stationery } = await this.signatory();
    return this.layout.run({ module: require.resolve('./drafts.task'), name }, { ...content, stationery });
  }
}
