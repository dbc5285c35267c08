import { Injectable, ServiceUnavailableException } from '@nestjs/common';
import { InputError } from '../engine/input-error';
import { renderDecisionLetter } from './decision/decision-letter';
import { KeyStore } from './keys/key-store';
import type { LetterInput } from './letter-input';
import { LetterheadService } from './letterhead/letterhead.service';
import type { DocumentHeading } from './pdf/official-document';
import { Signatory, type WriteDocument } from './signatory';
import { type Verification, verifyLetter } from './signature/verify-letter';
import { type Values, Wording } from './wording/wording';

/** An expired key or a fault in the wording is the agency's to mend, and no fault of the request. */
function unavailable(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new ServiceUnavailableException(
    `Nothing can be signed until an administrator mends this. ${error.message}`,
  );
}

@Injectable()
export class LettersService {
  constructor(
    private readonly keys: KeyStore,
    private readonly letterheads: LetterheadService,
  ) {}

  /** The signed letter of a decision. */
  async render(letter: LetterInput): Promise<Buffer> {
    return renderDecisionLetter(letter, await this.signatory()).catch(unavailable);
  }

  /** Any other document, such as a posting order or a report, on the letterhead and signed. */
  async sign(heading: DocumentHeading, write: WriteDocument): Promise<Buffer> {
    return (await this.signatory()).sign(heading, write).catch(unavailable);
  }

  verify(pdf: Uint8Array): Promise<Verification> {
    return verifyLetter(pdf, this.keys.trustedCertificates());
  }

  /** The passages of `templates/letters/<name>.txt`. */
  wording(name: string, shared?: Values): Wording {
    return new Wording(name, this.keys.dataDir, shared);
  }

  /** For code that the commands share. */
  async signatory(): Promise<Signatory> {
    return new Signatory(this.keys, await this.letterheads.current());
  }
}
