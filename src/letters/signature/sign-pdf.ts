import type { Signer } from '@libpdf/core';
import type { KeyStore } from '../keys/key-store';
import { CERTIFICATES_KEY, certificatesDigest } from './certificates-digest';

/** Room for the signature value, the signed attributes and two copies of the issuer's name. */
const SIGNER_INFO_BYTES = 3072;

/** Adds a PAdES baseline (B-B) signature over the whole file. */
export async function signPdf(unsigned: Uint8Array, keys: KeyStore): Promise<Buffer> {
  const { PDF, PdfArray, PdfDict, PdfName } = await import('@libpdf/core');
  const signingTime = new Date();
  const key = keys.keyValidAt(signingTime);
  const certificates = [key.certificate, ...key.chain].map(({ raw }) => new Uint8Array(raw));
  const isRsa = key.certificate.publicKey.asymmetricKeyType === 'rsa';
  const signer: Signer = {
    certificate: certificates[0],
    certificateChain: certificates.slice(1),
    keyType: isRsa ? 'RSA' : 'EC',
    signatureAlgorithm: isRsa ? 'RSASSA-PKCS1-v1_5' : 'ECDSA',
    sign: (data) => key.sign(data),
  };

  const pdf = await PDF.load(new Uint8Array(unsigned));
  pdf.getCatalog().set(CERTIFICATES_KEY, PdfName.of(certificatesDigest(certificates)));
  // The form that the signer would make names two fonts that are not embedded, which PDF/A forbids.
  if (!pdf.getCatalog().has('AcroForm')) {
    pdf.getCatalog().set('AcroForm', pdf.context.registry.register(PdfDict.of({ Fields: new PdfArray([]) })));
  }
  const { bytes } = await pdf.sign({
    signer,
    signingTime,
    subFilter: 'ETSI.CAdES.detached',
    digestAlgorithm: 'SHA-256',
    estimatedSize: certificates.reduce((size, { length }) => size + length, SIGNER_INFO_BYTES),
  });
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
