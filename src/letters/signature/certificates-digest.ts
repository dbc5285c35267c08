import { createHash } from 'node:crypto';

/**
 * A CMS signature does not cover the certificates that travel with it. Their digest goes in the PDF's
 * catalog under this key, where the signature does cover it.
 */
export const CERTIFICATES_KEY = 'SpancheckCertificates';

export function certificatesDigest(certificates: readonly Uint8Array[]): string {
  return createHash('sha256').update(Buffer.concat(certificates)).digest('hex');
}
