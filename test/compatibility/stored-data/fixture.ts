import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { ROOT } from '../../support/run-cli';
import type { Client } from '../../support/test-app';

/** Holds a folder for each release. */
export const FIXTURES = join(ROOT, 'test', 'fixtures', 'releases');

/** These open the fixture's database and nothing else. */
export interface Credentials {
  username: string;
  password: string;
  apiKey: string;
  cookie: string;
}

/** A fixture's `manifest.json`. */
export interface Manifest {
  madeAt: string;
  settings: Record<string, string>;
  credentials: Credentials;
  decisions: number;
  auditEntries: number;
  /** The number of `letter.pdf`, an approved permit. */
  letterNumber: string;
  /** A job that was still waiting. */
  queuedJob: string;
}

/** What a GET answers: its JSON, or the hash of a file. */
export async function answerTo(api: Client, path: string): Promise<object> {
  const { status, type, body } = await api.get(path).responseType('blob');
  if (status !== 200) throw new Error(`GET ${path} answered ${status}: ${body}`);
  if (type === 'application/json') return JSON.parse(body.toString());
  return { sha256: createHash('sha256').update(body).digest('hex') };
}
