import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';

export function pack(value: unknown): Promise<Buffer> {
  return promisify(gzip)(JSON.stringify(value), { level: 1 });
}

export async function unpack<T>(packed: Buffer): Promise<T> {
  return JSON.parse((await promisify(gunzip)(packed)).toString()) as T;
}

export function letterHash(pdf: Buffer): string {
  return createHash('sha256').update(pdf).digest('hex');
}
