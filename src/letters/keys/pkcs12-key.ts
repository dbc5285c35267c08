import { verify, X509Certificate } from 'node:crypto';
import type { P12Signer } from '@libpdf/core';
import { InputError } from '../../engine/input-error';
import { readNamedFile } from '../../formats/disk';
import type { SigningKey } from './signing-key';

const LEAST_RSA_BITS = 2048;

async function unlock(file: string, password: string): Promise<P12Signer> {
  const bytes = await readNamedFile(file);
  const { P12Signer } = await import('@libpdf/core');
  try {
    return await P12Signer.create(new Uint8Array(bytes), password);
  } catch (error) {
    const cause = (error as Error).message;
    const message = /^Invalid password|Integrity for the PKCS#12 data/.test(cause)
      ? 'The password does not open this PKCS#12 file. Check SPANCHECK_SIGNING_P12_PASSWORD.'
      : `This is not a usable PKCS#12 file with an RSA or elliptic-curve key and its certificate (${cause}).`;
    throw new InputError({ file, message });
  }
}

/** An agency's own key. */
export async function pkcs12Key(file: string, password: string): Promise<SigningKey> {
  const signer = await unlock(file, password);
  const sign = (data: Uint8Array): Promise<Uint8Array> => signer.sign(data, 'SHA-256');
  const certificates = [signer.certificate, ...signer.certificateChain].map(
    (der) => new X509Certificate(der),
  );

  // The file may list its certificates in any order, so the key's own is found by trying a signature.
  const probe = Buffer.from('Which certificate is this key for?');
  const signature = await sign(probe);
  const certificate = certificates.find(
    ({ publicKey }) =>
      publicKey.asymmetricKeyType === signer.keyType.toLowerCase() &&
      verify('sha256', probe, publicKey, signature),
  );
  if (!certificate)
    throw new InputError({ file, message: 'None of its certificates is for its private key.' });

  const bits = certificate.publicKey.asymmetricKeyDetails?.modulusLength;
  if (bits !== undefined && bits < LEAST_RSA_BITS) {
    throw new InputError({ file, message: `Its RSA key has ${bits} bits; ${LEAST_RSA_BITS} is the least.` });
  }
  return { file, certificate, chain: certificates.filter((other) => other !== certificate), sign };
}
