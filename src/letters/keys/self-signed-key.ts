import { createPrivateKey, KeyObject, sign, webcrypto, X509Certificate } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { InputError } from '../../engine/input-error';
import { readNamedFile } from '../../formats/disk';
import type { SigningKey } from './signing-key';

const KEY_FILE = 'key.pem';
const ALGORITHM = {
  name: 'RSASSA-PKCS1-v1_5',
  hash: 'SHA-256',
  modulusLength: 3072,
  publicExponent: new Uint8Array([1, 0, 1]),
};
const DAY_MS = 86_400_000;
const VALID_DAYS = 3653;

async function generateKeyAndCertificate(): Promise<string> {
  await import('reflect-metadata');
  const x509 = await import('@peculiar/x509');
  const keys = await webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
  const usages = x509.KeyUsageFlags.digitalSignature | x509.KeyUsageFlags.nonRepudiation;
  const certificate = await x509.X509CertificateGenerator.createSelfSigned(
    {
      name: 'CN=Spancheck letter signing key',
      // A day early, for a reader whose clock is behind.
      notBefore: new Date(Date.now() - DAY_MS),
      notAfter: new Date(Date.now() + VALID_DAYS * DAY_MS),
      signingAlgorithm: ALGORITHM,
      keys,
      extensions: [
        new x509.BasicConstraintsExtension(false, undefined, true),
        new x509.KeyUsagesExtension(usages, true),
      ],
    },
    webcrypto,
  );
  const privateKey = KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' });
  return `${privateKey.toString()}${certificate.toString('pem')}\n`;
}

/** A folder cannot be renamed onto one that holds a file, so of two processes only the first succeeds. */
async function createKeyFolder(folder: string): Promise<void> {
  const pem = await generateKeyAndCertificate();
  const draft = await mkdtemp(join(dirname(folder), '.draft-'));
  try {
    await writeFile(join(draft, KEY_FILE), pem, { mode: 0o600, flush: true });
    await rename(draft, folder);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    if (!existsSync(join(folder, KEY_FILE))) throw error;
  }
}

/** The key in `folder`, which is made on first use. */
export async function selfSignedKey(folder: string): Promise<SigningKey> {
  const file = join(folder, KEY_FILE);
  if (!existsSync(file)) await createKeyFolder(folder);
  const pem = await readNamedFile(file);
  try {
    const privateKey = createPrivateKey(pem);
    const certificate = new X509Certificate(pem);
    if (!certificate.checkPrivateKey(privateKey)) throw new Error('The certificate is for another key.');
    return { file, certificate, chain: [], sign: (data) => promisify(sign)('sha256', data, privateKey) };
  } catch {
    throw new InputError({
      file,
      message: 'The signing key is damaged. Restore it from a backup, or remove it to have a new one made.',
    });
  }
}
