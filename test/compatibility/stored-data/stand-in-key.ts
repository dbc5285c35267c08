import 'reflect-metadata';
import { KeyObject, webcrypto } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { X509CertificateGenerator } from '@peculiar/x509';

const RSA = {
  name: 'RSASSA-PKCS1-v1_5',
  hash: 'SHA-256',
  modulusLength: 3072,
  publicExponent: Uint8Array.of(1, 0, 1),
};

export const STAND_IN_NAME = 'Key in the first format';

/** A fixture has no private key. This writes a new one where and as the first release kept its own. */
export async function writeStandInKey(dataDir: string): Promise<void> {
  const keys = await webcrypto.subtle.generateKey(RSA, true, ['sign', 'verify']);
  const validity = { notBefore: new Date('2020-01-01'), notAfter: new Date('2200-01-01') };
  const certificate = await X509CertificateGenerator.createSelfSigned(
    { name: `CN=${STAND_IN_NAME}`, ...validity, signingAlgorithm: RSA, keys },
    webcrypto,
  );
  const privateKey = KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' });
  const folder = join(dataDir, 'keys', 'self-signed');
  mkdirSync(folder);
  writeFileSync(join(folder, 'key.pem'), `${privateKey}${certificate.toString('pem')}\n`, { mode: 0o600 });
}
