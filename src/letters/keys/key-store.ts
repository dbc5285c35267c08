import { verify, type X509Certificate } from 'node:crypto';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../engine/input-error';
import type { SigningSettings } from '../../settings/settings';
import { refusePath } from '../../formats/disk';
import { describeCertificate, type CertificateDetails } from './certificate';
import { certificateBundle, keepCertificate, keptCertificates, keysFolder } from './kept-certificates';
import { pkcs12Key } from './pkcs12-key';
import { selfSignedKey } from './self-signed-key';
import type { SigningKey } from './signing-key';

export type KeySettings = Pick<SigningSettings, 'dataDir' | 'signingKey'>;

/** Keeps a signature over plain bytes from ever passing as a signature over a letter. */
function labeled(bytes: Uint8Array | string): Buffer {
  return Buffer.concat([Buffer.from('Spancheck signed bytes\n'), Buffer.from(bytes)]);
}

/** Checks a signature from `KeyStore.signBytes`. */
export function isSignedBy(
  { publicKey }: X509Certificate,
  bytes: Uint8Array | string,
  signature: string,
): boolean {
  return verify('sha256', labeled(bytes), publicKey, Buffer.from(signature, 'base64'));
}

/** The agency's signing key, and every certificate that it has signed with. */
export class KeyStore {
  readonly certificate: CertificateDetails;

  constructor(
    readonly dataDir: string,
    private readonly key: SigningKey,
  ) {
    this.certificate = describeCertificate(key.certificate);
  }

  static async open({ dataDir, signingKey }: KeySettings): Promise<KeyStore> {
    const folder = keysFolder(dataDir);
    await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error: unknown) =>
      refusePath(folder, error),
    );
    const key = signingKey
      ? await pkcs12Key(signingKey.path, signingKey.password)
      : await selfSignedKey(join(folder, 'self-signed'));
    await keepCertificate(dataDir, key.certificate);
    return new KeyStore(dataDir, key);
  }

  /** The key, unless its certificate does not cover that moment. */
  keyValidAt(moment: Date): SigningKey {
    const { validFrom, expiresAt } = this.certificate;
    if (moment >= validFrom && moment <= expiresAt) return this.key;
    const message =
      moment < validFrom
        ? `The signing certificate is not valid until ${validFrom.toISOString()}.`
        : `The signing certificate expired on ${expiresAt.toISOString().slice(0, 10)}. Replace this key; letters already signed stay valid.`;
    throw new InputError({ file: this.key.file, message });
  }

  /** Read afresh, since another process may have started with a newer key. */
  trustedCertificates(): X509Certificate[] {
    return keptCertificates(this.dataDir);
  }

  /** The current certificate, then the earlier ones. */
  certificatesPem(): string {
    return certificateBundle(this.dataDir, this.key.certificate);
  }

  get signingCertificate(): X509Certificate {
    return this.key.certificate;
  }

  /** A base64 signature. */
  async signBytes(bytes: Uint8Array | string): Promise<string> {
    return Buffer.from(await this.key.sign(labeled(bytes))).toString('base64');
  }
}
