import type { X509Certificate } from 'node:crypto';

/** A private key and its certificates. */
export interface SigningKey {
  /** Where it was read from, for messages. */
  file: string;
  certificate: X509Certificate;
  /** The certificates of its issuers. */
  chain: readonly X509Certificate[];
  /** Over SHA-256: PKCS#1 v1.5 for an RSA key, DER for an elliptic-curve key. */
  sign(data: Uint8Array): Promise<Uint8Array>;
}
