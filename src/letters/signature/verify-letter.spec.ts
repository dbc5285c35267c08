import { join } from 'node:path';
import { PDF } from '@libpdf/core';
import fc from 'fast-check';
import { scratchFolder } from '../../../test/support/run-cli';
import { Signatory } from '../signatory';
import { signPdf } from './sign-pdf';
import { verifyLetter } from './verify-letter';

const folder = scratchFolder();
const open = (name: string) =>
  Signatory.open({ dataDir: join(folder, name), agencyName: 'Agence des ponts', timeZone: 'UTC' });
const heading = { title: 'Ordre à vérifier', number: 'N-1', date: 'March 9, 2026' };
const signedBy = (signatory: Signatory) =>
  signatory.sign(heading, (document) => {
    document.paragraph('/ByteRange [0 1 2 3]');
    document.attach({
      name: 'record.json',
      type: 'application/json',
      description: 'Record',
      content: '{"tons":22}',
    });
  });

let agency: Signatory;
let other: Signatory;
let letter: Buffer;
const check = (pdf: Uint8Array) => verifyLetter(pdf, agency.keys.trustedCertificates());

beforeAll(async () => {
  [agency, other] = await Promise.all([open('agency'), open('other')]);
  letter = await signedBy(agency);
});

it('accepts the agency’s letter, and returns what it says', async () => {
  expect(await check(letter)).toMatchObject({
    valid: true,
    number: 'N-1',
    title: 'Ordre à vérifier N-1',
    record: { tons: 22 },
    signer: { fingerprint: agency.keys.certificate.fingerprint },
    signedAt: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:]+Z$/),
  });
});

it('refuses any edited byte, in the pages or in the signature itself', async () => {
  const [start, end] = /\/ByteRange\s*\[0 (\d+) +(\d+)/.exec(letter.toString('latin1'))!.slice(1).map(Number);
  const place = fc.oneof(fc.nat(letter.length - 1), fc.integer({ min: start, max: end }));
  const property = fc.asyncProperty(place, fc.constantFrom(1, 2, 32, 128), async (at, bit) => {
    const edited = Buffer.from(letter);
    edited[at] ^= bit;
    expect((await check(edited)).valid).toBe(false);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

it('refuses anything appended, even a new line or a proper update', async () => {
  const updated = await PDF.load(new Uint8Array(letter));
  updated.setTitle('Approved');
  for (const pdf of [Buffer.concat([letter, Buffer.from('\n')]), await updated.save({ incremental: true })]) {
    expect(await check(pdf)).toMatchObject({ valid: false, code: 'appended' });
  }
});

it('refuses another signer of the same name, alone or on top of the agency', async () => {
  expect(other.keys.certificate.subject).toBe(agency.keys.certificate.subject);
  for (const pdf of [await signedBy(other), await signPdf(letter, other.keys)]) {
    expect(await check(pdf)).toMatchObject({ valid: false, code: 'other-signer' });
  }
});

it('refuses what is cut short, unsigned or not a PDF', async () => {
  expect(await check(letter.subarray(0, -1))).toMatchObject({ valid: false, code: 'altered' });
  expect(await check(await PDF.create().save())).toMatchObject({ valid: false, code: 'unsigned' });
  expect(await check(Buffer.alloc(0))).toMatchObject({ valid: false, code: 'not-a-pdf' });
  expect(await verifyLetter(letter, [])).toMatchObject({ valid: false, code: 'no-certificate' });
});
