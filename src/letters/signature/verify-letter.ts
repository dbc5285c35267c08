import type { X509Certificate } from 'node:crypto';
import type { PDF } from '@libpdf/core';
import { describeCertificate } from '../keys/certificate';
import { CERTIFICATES_KEY, certificatesDigest } from './certificates-digest';
import { trustedSigner } from './cms';
import { Refusal, type RefusalCode } from './refusal';
import { signedRange } from './signed-range';

export interface ValidLetter {
  valid: true;
  /** The number on the letter, order or report. */
  number?: string;
  title?: string;
  signer: { name: string; subject: string; issuer: string; fingerprint: string };
  /** By the signer's own clock. */
  signedAt?: string;
  /** The attached JSON. A decision letter's has a `kind`, which is `permit` or `calculation`. */
  record?: Record<string, unknown>;
}

export interface InvalidLetter {
  valid: false;
  code: RefusalCode;
  reason: string;
}

export type Verification = ValidLetter | InvalidLetter;

const PDF_DATE = /^D:(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)Z$/;

/** pdfkit writes each entry as an object of its own, which `getTitle` and its like do not follow. */
function informationEntry(pdf: PDF, key: 'Title' | 'Subject'): string | undefined {
  const resolve = pdf.getObject.bind(pdf);
  return pdf.context.info.trailer.getDict('Info', resolve)?.getString(key, resolve)?.asString();
}

function attachedRecord(pdf: PDF): ValidLetter['record'] {
  const name = [...pdf.getAttachments().keys()].find((file) => file.endsWith('.json'));
  const bytes = name ? pdf.getAttachment(name) : null;
  return bytes ? (JSON.parse(Buffer.from(bytes).toString()) as ValidLetter['record']) : undefined;
}

async function readSigned(bytes: Buffer, trusted: readonly X509Certificate[]): Promise<ValidLetter> {
  const range = signedRange(bytes);
  if (trusted.length === 0) throw new Refusal('no-certificate');
  const { certificate, carried } = trustedSigner(range, trusted);

  const { PDF } = await import('@libpdf/core');
  const pdf = await PDF.load(new Uint8Array(bytes));
  const signatures = pdf.getForm()?.getSignatureFields() ?? [];
  if (signatures.length > 1) throw new Refusal('several-signatures');
  if (pdf.getCatalog().getName(CERTIFICATES_KEY)?.value !== certificatesDigest(carried)) {
    throw new Refusal('altered');
  }

  const { name, subject, issuer, fingerprint } = describeCertificate(certificate);
  const signedAt = signatures[0]?.getSignatureDict()?.getString('M')?.asString();
  return {
    valid: true,
    number: informationEntry(pdf, 'Subject'),
    title: informationEntry(pdf, 'Title'),
    signer: { name, subject, issuer, fingerprint },
    signedAt: signedAt?.replace(PDF_DATE, '$1-$2-$3T$4:$5:$6Z'),
    record: attachedRecord(pdf),
  };
}

/** Accepts only a file that one of the trusted keys signed, once, from its first byte to its last. */
export async function verifyLetter(
  pdf: Uint8Array,
  trusted: readonly X509Certificate[],
): Promise<Verification> {
  try {
    return await readSigned(Buffer.from(pdf.buffer, pdf.byteOffset, pdf.byteLength), trusted);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { valid: false, code: error.code, reason: error.message };
  }
}
