import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../../test/support/run-cli';
import { isSignedBy, KeyStore } from './key-store';

const dataDir = scratchFolder();
const keyFile = join(dataDir, 'keys', 'self-signed', 'key.pem');
let first: KeyStore;
let rival: KeyStore;

beforeAll(async () => {
  [first, rival] = await Promise.all([KeyStore.open({ dataDir }), KeyStore.open({ dataDir })]);
});

it('makes one key for two first starts, readable by its owner only', () => {
  expect(rival.certificate.fingerprint).toBe(first.certificate.fingerprint);
  expect(readdirSync(join(dataDir, 'keys')).sort()).toEqual(['agency.pem', 'certificates', 'self-signed']);
  expect(statSync(keyFile).mode & 0o777).toBe(0o600);
  expect(statSync(join(dataDir, 'keys')).mode & 0o777).toBe(0o700);
});

it('signs no letter outside its certificate’s dates', () => {
  const { validFrom, expiresAt } = first.certificate;
  expect(() => first.keyValidAt(new Date(expiresAt.getTime() + 1000))).toThrow(/expired on/);
  expect(() => first.keyValidAt(new Date(validFrom.getTime() - 1000))).toThrow(/not valid until/);
});

it('does not replace a damaged key, and still trusts it once it is replaced', async () => {
  const signature = await first.signBytes('head');
  writeFileSync(keyFile, 'not a key');
  await expect(KeyStore.open({ dataDir })).rejects.toThrow(/key\.pem: The signing key is damaged/);

  rmSync(keyFile);
  const next = await KeyStore.open({ dataDir });
  const signedByAny = (text: string) =>
    next.trustedCertificates().some((kept) => isSignedBy(kept, text, signature));
  expect(next.certificate.fingerprint).not.toBe(first.certificate.fingerprint);
  expect(signedByAny('head')).toBe(true);
  expect(signedByAny('another head')).toBe(false);
  expect(next.certificatesPem()).toBe(next.certificate.pem + first.certificate.pem);
});
