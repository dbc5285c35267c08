import { createHash } from 'node:crypto';
import { Refusal } from './refusal';

const BYTE_RANGE = /^\/ByteRange\s*\[\s*(\d+)\s+(\d+)\s+(\d+)\s+(\d+)\s*\]/;
const LONGEST_BYTE_RANGE = 120;
const LONGEST_SIGNATURE_HEX = 200_000;

export interface SignedRange {
  /** SHA-256 of every byte of the file but the signature's own. */
  digest: Buffer;
  /** The signature as written, with its padding and without its angle brackets. */
  hex: string;
}

/** Finds the last signature without parsing the PDF, which cannot be trusted until that is checked. */
export function signedRange(pdf: Buffer): SignedRange {
  if (!pdf.subarray(0, 1024).includes('%PDF-')) throw new Refusal('not-a-pdf');
  const at = pdf.lastIndexOf('/ByteRange');
  if (at < 0) throw new Refusal('unsigned');
  const match = BYTE_RANGE.exec(pdf.toString('latin1', at, at + LONGEST_BYTE_RANGE));
  if (!match) throw new Refusal('altered');

  const [start, gapStart, gapEnd, lengthAfterGap] = match.slice(1).map(Number);
  const gap = gapEnd - gapStart <= LONGEST_SIGNATURE_HEX ? pdf.toString('latin1', gapStart, gapEnd) : '';
  if (start !== 0 || !/^<[0-9a-f]+>$/i.test(gap)) throw new Refusal('altered');
  if (gapEnd + lengthAfterGap < pdf.length) throw new Refusal('appended');
  if (gapEnd + lengthAfterGap > pdf.length) throw new Refusal('altered');

  const digest = createHash('sha256').update(pdf.subarray(0, gapStart)).update(pdf.subarray(gapEnd)).digest();
  return { digest, hex: gap.slice(1, -1) };
}
