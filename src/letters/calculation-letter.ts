import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { DateTime } from 'luxon';
import { loadSigningSettings, type SigningSettings } from '../settings/settings';
import { renderDecisionLetter } from './decision/decision-letter';
import { refusePath, writeWholeFile } from './files';
import type { CalculationLetter, SourceFile } from './letter-input';
import { Signatory } from './signatory';

/** A file as a calculation letter names it: without its folder, and with its hash. */
export async function sourceFile(role: string, path: string): Promise<SourceFile> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(path), hash).catch((error: unknown) => refusePath(path, error));
  return { role, name: basename(path), sha256: hash.digest('hex') };
}

/** Signs a calculation from files. `outPath` gets the whole letter or is left as it was. */
export async function writeCalculationLetter(
  { decision, files }: Pick<CalculationLetter, 'decision' | 'files'>,
  outPath: string,
  settings: SigningSettings = loadSigningSettings(),
): Promise<void> {
  const now = DateTime.now().setZone(settings.timeZone);
  const issued = { issuedAt: now.toJSDate().toISOString(), issuedOn: now.toFormat('yyyy-MM-dd') };
  const letter: CalculationLetter = { kind: 'calculation', decision, files, ...issued };
  await writeWholeFile(outPath, await renderDecisionLetter(letter, await Signatory.open(settings)));
}
