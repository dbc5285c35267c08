import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { draftDecisionLetter } from '../../src/letters/decision/decision-letter';
import { Signatory } from '../../src/letters/signatory';
import { signPdf } from '../../src/letters/signature/sign-pdf';
import { runCli, runJson, scratchFolder } from '../support/run-cli';
import { decisionOver, girderBridge, permitLetter } from '../support/sample-letters';

const folder = scratchFolder();
const at = (name: string) => join(folder, name);
const env = { SPANCHECK_DATA_DIR: at('data') };
const PASSWORD = 'a test password';
const AUTHORITY = 'Autorité de Łódź';

const run = (tool: string, ...args: string[]) =>
  execFileSync(tool, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
const openssl = (words: string, ...more: string[]) => run('openssl', ...words.split(' '), ...more);

function makeKey(name: string, key: string, exportOptions = ''): void {
  openssl(
    `req -new -newkey ${key} -nodes -utf8 -keyout ${name}.key -out ${name}.csr -subj`,
    '/CN=Sécurité des ponts',
  );
  openssl(`x509 -req -in ${name}.csr -CA ca.pem -CAkey ca.key -days 2 -out ${name}.pem`);
  const files = `-inkey ${name}.key -in ${name}.pem -certfile ca.pem -out ${name}.p12`;
  openssl(`pkcs12 -export ${files}${exportOptions} -passout`, `pass:${PASSWORD}`);
}

function open(p12?: string, password = PASSWORD): Promise<Signatory> {
  const signingKey = p12 ? { path: at(p12), password } : undefined;
  return Signatory.open({ dataDir: at('data'), signingKey, agencyName: 'Agence des ponts', timeZone: 'UTC' });
}

async function issue(file: string, p12?: string): Promise<void> {
  const { stationery, keys } = await open(p12);
  const letter = permitLetter(decisionOver([girderBridge('S1', 6000)]), {
    applicant: { name: 'Łódź & Frères' },
  });
  writeFileSync(at(file), await signPdf(await draftDecisionLetter(letter, stationery), keys));
}

function expectToolsToAccept(file: string, authority: string): void {
  const report = run('pdfsig', '-nocert', file);
  for (const line of ['ETSI.CAdES.detached', 'Total document signed', 'Signature is Valid'])
    expect(report).toContain(line);

  const pdf = readFileSync(at(file));
  const [start, end] = /\/ByteRange\s*\[0 (\d+) +(\d+)/.exec(pdf.toString('latin1'))!.slice(1).map(Number);
  writeFileSync(at('content'), Buffer.concat([pdf.subarray(0, start), pdf.subarray(end)]));
  writeFileSync(at('cms'), Buffer.from(pdf.toString('latin1', start + 1, end - 1), 'hex'));
  // -cades also checks the signed reference to the signer's certificate, which PAdES requires.
  openssl(
    `cms -verify -cades -binary -inform DER -in cms -content content -purpose any -out checked -CAfile ${authority}`,
  );
  expect(readFileSync(at('checked')).equals(readFileSync(at('content')))).toBe(true);
}

beforeAll(async () => {
  openssl(
    'req -x509 -newkey rsa:2048 -nodes -utf8 -days 2 -keyout ca.key -out ca.pem -subj',
    `/CN=${AUTHORITY}`,
  );
  await issue('first.pdf');
});

it('signs with the first key so that pdfsig and openssl accept it', () => {
  expectToolsToAccept('first.pdf', 'data/keys/agency.pem');
});

it('is tagged, with embedded fonts, searchable text and the decision attached', () => {
  expect(run('pdfinfo', 'first.pdf')).toMatch(/Tagged:\s+yes/);
  expect(run('pdfinfo', '-struct', 'first.pdf')).toMatch(/H1.*H2.*Link.*Figure.*Table.*TH.*TD/s);
  const fonts = run('pdffonts', 'first.pdf').trim().split('\n').slice(2);
  expect(fonts).toEqual(Array(3).fill(expect.stringMatching(/DejaVu.* yes +yes +yes/)));
  expect(run('pdftotext', 'first.pdf', '-')).toMatch(/Łódź & Frères.*β/s);
  run('pdfdetach', '-saveall', 'first.pdf');
  expect(JSON.parse(readFileSync(at('decision.json'), 'utf8')).outcome).toBe('approved');
});

it.each([
  ['rsa', 'rsa:2048', ''],
  ['curve', 'ec -pkeyopt ec_paramgen_curve:P-256', ''],
  ['wider-curve', 'ec -pkeyopt ec_paramgen_curve:P-384', ''],
  ['triple-des', 'rsa:2048', ' -keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1'],
  ['legacy', 'rsa:2048', ' -legacy'],
])('signs with an agency’s %s key, with accents in its name and issuer', async (name, key, options) => {
  makeKey(name, key, options);
  await issue(`${name}.pdf`, `${name}.p12`);
  expectToolsToAccept(`${name}.pdf`, 'ca.pem');
  expect(runJson(['verify', at(`${name}.pdf`), '--certificate', at(`${name}.pem`)])).toMatchObject({
    valid: true,
    signer: { name: 'Sécurité des ponts', issuer: `CN=${AUTHORITY}` },
  });
});

it('still verifies the first key’s letter, but not a sibling key of the same authority', async () => {
  makeKey('next', 'rsa:2048');
  makeKey('sibling', 'rsa:2048');
  await issue('next.pdf', 'next.p12');
  for (const file of ['first.pdf', 'next.pdf']) expect(runCli(['verify', at(file)], env).status).toBe(0);
  for (const pem of ['sibling.pem', 'ca.pem']) {
    expect(runCli(['verify', at('next.pdf'), '--certificate', at(pem)]).status).toBe(1);
  }
});

it('opens a key whose password has accents, or is empty', async () => {
  makeKey('own', 'rsa:2048');
  for (const password of ['clé secrète', '']) {
    openssl('pkcs12 -export -inkey own.key -in own.pem -out own.p12 -passout', `pass:${password}`);
    expect((await open('own.p12', password)).keys.certificate.name).toBe('Sécurité des ponts');
  }
});

it('names a wrong password, a weak key and a file that is no key', async () => {
  makeKey('weak', 'rsa:1024');
  await expect(open('weak.p12', 'wrong')).rejects.toThrow(/weak\.p12: The password does not open/);
  await expect(open('weak.p12')).rejects.toThrow(/1024 bits/);
  await expect(open('ca.pem')).rejects.toThrow(/not a usable PKCS#12 file/);
});
