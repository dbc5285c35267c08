import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';

export const newToken = (): string => randomBytes(32).toString('hex');

/** A token has 256 random bits, so a quick hash protects it as well as a slow one would. */
export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');

export function sameSecret(one: string, other: string): boolean {
  return timingSafeEqual(Buffer.from(hashToken(one)), Buffer.from(hashToken(other)));
}
