import { randomBytes, randomInt, scrypt, timingSafeEqual } from 'node:crypto';
import { InputError } from '../engine/input-error';

export const SHORTEST_PASSWORD = 12;
const LONGEST_PASSWORD = 256;
// 32 MiB, three times over. Each hash names its cost, so it can be raised without locking anyone out.
const COST = { N: 2 ** 15, r: 8, p: 3 };
const UNMISTAKABLE = 'abcdefghjkmnpqrstuvwxyz23456789';

function derive(password: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFKC'), salt, 32, { ...cost, maxmem: 256 * cost.N * cost.r }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), key.toString('base64')].join('$');
}

/** Takes as long without a hash as with one, so the time does not tell whether an account exists. */
export async function passwordMatches(password: string, hash: string | null | undefined): Promise<boolean> {
  if (!hash) return hashPassword(password).then(() => false);
  const [, N, r, p, salt, key] = hash.split('$');
  const derived = await derive(password, Buffer.from(salt, 'base64'), { N: +N, r: +r, p: +p });
  return timingSafeEqual(derived, Buffer.from(key, 'base64'));
}

/** About 99 bits, in groups that can be read aloud. */
export function newPassword(): string {
  const group = (): string =>
    Array.from({ length: 5 }, () => UNMISTAKABLE[randomInt(UNMISTAKABLE.length)]).join('');
  return Array.from({ length: 4 }, group).join('-');
}

function weaknessOf(password: string, username: string): string | undefined {
  if ([...password].length < SHORTEST_PASSWORD) return `must have at least ${SHORTEST_PASSWORD} characters`;
  if (password.length > LONGEST_PASSWORD) return `must have at most ${LONGEST_PASSWORD} characters`;
  const own = password
    .toLowerCase()
    .replaceAll(username, '')
    .replace(/password|spancheck|qwerty|0?12345\d*/g, '');
  return new Set(own).size < 4 ? 'is too easy to guess. Try a few unrelated words' : undefined;
}

export function refuseWeakPassword(password: string, username: string, field: string): void {
  const message = weaknessOf(password, username);
  if (message) throw new InputError({ field, message });
}
