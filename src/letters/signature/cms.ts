import { verify, X509Certificate } from 'node:crypto';
import { OctetString } from 'asn1js';
import * as pkijs from 'pkijs';
import { Refusal } from './refusal';
import type { SignedRange } from './signed-range';

const OID = {
  messageDigest: '1.2.840.113549.1.9.4',
  sha256WithRsa: '1.2.840.113549.1.1.11',
  sha256WithEcdsa: '1.2.840.10045.4.3.2',
};

export interface CmsSigner {
  certificate: X509Certificate;
  /** Every certificate in the signature, as DER. */
  carried: Uint8Array[];
}

/** The one encoding that our signer gives these parts. It pins the fields that CMS leaves unsigned. */
function canonicalHex(certificates: pkijs.Certificate[], signed: pkijs.SignerInfo, isRsa: boolean): string {
  const algorithm = (algorithmId: string): pkijs.AlgorithmIdentifier =>
    new pkijs.AlgorithmIdentifier({ algorithmId });
  const [{ issuer, serialNumber }] = certificates;
  const signerInfo = new pkijs.SignerInfo({
    version: 1,
    sid: new pkijs.IssuerAndSerialNumber({ issuer, serialNumber }),
    digestAlgorithm: algorithm(pkijs.id_sha256),
    signedAttrs: new pkijs.SignedAndUnsignedAttributes({
      type: 0,
      attributes: signed.signedAttrs?.attributes,
    }),
    signatureAlgorithm: algorithm(isRsa ? OID.sha256WithRsa : OID.sha256WithEcdsa),
    signature: new OctetString({ valueHex: signed.signature.valueBlock.valueHexView }),
  });
  const signedData = new pkijs.SignedData({
    version: 1,
    encapContentInfo: new pkijs.EncapsulatedContentInfo({ eContentType: pkijs.ContentInfo.DATA }),
    digestAlgorithms: [algorithm(pkijs.id_sha256)],
    certificates,
    signerInfos: [signerInfo],
  });
  const content: unknown = signedData.toSchema();
  const der = new pkijs.ContentInfo({ contentType: pkijs.ContentInfo.SIGNED_DATA, content })
    .toSchema()
    .toBER();
  return Buffer.from(der).toString('hex').toUpperCase();
}

function signsDigest(
  { signedAttrs, signature }: pkijs.SignerInfo,
  digest: Buffer,
  by: X509Certificate,
): boolean {
  const claimed: unknown = signedAttrs?.attributes.find(({ type }) => type === OID.messageDigest)?.values[0];
  return (
    signedAttrs !== undefined &&
    claimed instanceof OctetString &&
    digest.equals(claimed.valueBlock.valueHexView) &&
    verify('sha256', Buffer.from(signedAttrs.encodedValue), by.publicKey, signature.valueBlock.valueHexView)
  );
}

function checkCms({ digest, hex }: SignedRange, trusted: readonly X509Certificate[]): CmsSigner {
  const contentInfo = pkijs.ContentInfo.fromBER(new Uint8Array(Buffer.from(hex, 'hex')));
  const signedData = new pkijs.SignedData({ schema: contentInfo.content as unknown });
  const certificates = (signedData.certificates ?? []).filter((item) => item instanceof pkijs.Certificate);
  const carried = certificates.map((item) => new Uint8Array(item.toSchema().toBER()));
  const certificate = new X509Certificate(carried[0]);

  // Anyone can copy a name, so only the key counts.
  if (!trusted.some(({ publicKey }) => publicKey.equals(certificate.publicKey))) {
    throw new Refusal('other-signer');
  }
  const [signerInfo] = signedData.signerInfos;
  const isRsa = certificate.publicKey.asymmetricKeyType === 'rsa';
  const expected = canonicalHex(certificates, signerInfo, isRsa).padEnd(hex.length, '0');
  if (hex !== expected || !signsDigest(signerInfo, digest, certificate)) throw new Refusal('altered');
  return { certificate, carried };
}

/** The signer, if a trusted key signed the range and the signature is exactly as it was written. */
export function trustedSigner(range: SignedRange, trusted: readonly X509Certificate[]): CmsSigner {
  try {
    return checkCms(range, trusted);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('altered');
  }
}
