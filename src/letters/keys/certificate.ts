import { X509Certificate } from 'node:crypto';
import { InputError } from '../../engine/input-error';

export interface CertificateDetails {
  /** The common name, or the whole subject if it has none. */
  name: string;
  subject: string;
  issuer: string;
  serialNumber: string;
  selfSigned: boolean;
  validFrom: Date;
  expiresAt: Date;
  /** SHA-256, as `openssl x509 -fingerprint -sha256` prints it. */
  fingerprint: string;
  pem: string;
}

const PEM_CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

/** Node gives one RFC 2253-escaped attribute to a line, and nothing for an empty name. */
function attributesOf(distinguishedName: string | undefined): string[] {
  return (distinguishedName ?? '').split('\n').map((attribute) => attribute.replace(/\\([,+"\\<>;])/g, '$1'));
}

export function describeCertificate(certificate: X509Certificate): CertificateDetails {
  const subject = attributesOf(certificate.subject);
  return {
    name: subject.find((attribute) => attribute.startsWith('CN='))?.slice(3) ?? subject.join(', '),
    subject: subject.join(', '),
    issuer: attributesOf(certificate.issuer).join(', '),
    serialNumber: certificate.serialNumber,
    selfSigned: certificate.subject === certificate.issuer,
    validFrom: new Date(certificate.validFrom),
    expiresAt: new Date(certificate.validTo),
    fingerprint: certificate.fingerprint256,
    pem: certificate.toString(),
  };
}

/** Every certificate of a PEM file, or the one of a DER file. */
export function parseCertificates(bytes: Buffer, file: string): X509Certificate[] {
  try {
    const blocks = bytes.toString('latin1').match(PEM_CERTIFICATE) ?? [bytes];
    return blocks.map((block) => new X509Certificate(block));
  } catch {
    throw new InputError({ file, message: 'This is not an X.509 certificate in PEM or DER form.' });
  }
}
