import type { X509Certificate } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { writeWholeFile } from '../../formats/disk';
import { parseCertificates } from './certificate';

export function keysFolder(dataDir: string): string {
  return join(dataDir, 'keys');
}

function certificatesFolder(dataDir: string): string {
  return join(keysFolder(dataDir), 'certificates');
}

/** Every certificate that has signed from this data folder. Reading them creates nothing. */
export function keptCertificates(dataDir: string): X509Certificate[] {
  const folder = certificatesFolder(dataDir);
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => name.endsWith('.pem'))
    .flatMap((name) => parseCertificates(readFileSync(join(folder, name)), join(folder, name)));
}

async function writeIfChanged(file: string, content: string): Promise<void> {
  if (!existsSync(file) || readFileSync(file, 'utf8') !== content) await writeWholeFile(file, content);
}

/** Adds the certificate to those kept, and publishes them all in `agency.pem`, this one first. */
export async function keepCertificate(dataDir: string, certificate: X509Certificate): Promise<void> {
  const folder = certificatesFolder(dataDir);
  const name = certificate.fingerprint256.replaceAll(':', '').toLowerCase();
  await mkdir(folder, { recursive: true });
  await writeIfChanged(join(folder, `${name}.pem`), certificate.toString());
  await writeIfChanged(join(keysFolder(dataDir), 'agency.pem'), certificateBundle(dataDir, certificate));
}

export function certificateBundle(dataDir: string, current: X509Certificate): string {
  const earlier = keptCertificates(dataDir).filter(({ raw }) => !raw.equals(current.raw));
  return [current, ...earlier].map((certificate) => certificate.toString()).join('');
}
