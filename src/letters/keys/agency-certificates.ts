import type { X509Certificate } from 'node:crypto';
import { keptCertificates } from './kept-certificates';
import type { KeySettings } from './key-store';
import { pkcs12Key } from './pkcs12-key';

/** What the agency's letters are checked against. Unlike opening the key store, this makes no key. */
export async function agencyCertificates({ dataDir, signingKey }: KeySettings): Promise<X509Certificate[]> {
  const own = signingKey ? [(await pkcs12Key(signingKey.path, signingKey.password)).certificate] : [];
  return [...own, ...keptCertificates(dataDir)];
}
