import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { DateTime } from 'luxon';
import { InputError } from '../engine/input-error';
import { loadSigningSettings, type SigningSettings } from '../settings/settings';
import { draftDecisionLetter } from './decision/decision-letter';
import { refusePath, writeWholeFile } from '../formats/disk';
import type { CalculationLetter, SourceFile } from './letter-input';
import { Signatory } from './signatory';
import { signPdf } from './signature/sign-pdf';

/** A file as a calculation letter names it: without its folder, and with its hash. */
export async function sourceFile(role: string, path: string): Promise<SourceFile> {
  const found = await stat(path).catch((error: unknown) => refusePath(path, error));
  if (!found.isFile()) {
    const message =
      'A letter names each file by its hash, and a pipe cannot be read twice. Save it as a file.';
    throw new InputError({ file: path, message });
  }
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
  const { stationery, keys } = await Signatory.open(settings);
  await writeWholeFile(outPath, await signPdf(await draftDecisionLetter(letter, stationery), keys));
}
