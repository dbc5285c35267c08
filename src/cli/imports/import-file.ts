import { basename } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { COMMAND_LINE } from '../../accounts/actor';
import { InputError } from '../../engine/input-error';
import type { BridgeChange, ImportPreview } from '../../imports/import-preview.dto';
import { scratchFile, type Spool, spoolBridgeFile } from '../../imports/spool';
import { warnOf } from '../calculations/inputs';
import { print, printJson, table } from '../output';
import { withProgress } from '../progress-bar';

export interface ImportOptions {
  bridges?: string;
  dryRun?: boolean;
  yes?: boolean;
  json?: boolean;
}

const MOST_SHOWN = 20;

function listed(heading: string, bridges: readonly BridgeChange[], total: number): string[] {
  if (total === 0) return [];
  const rows = bridges.slice(0, MOST_SHOWN).map(({ id, name, details }) => [id, name, details.join('; ')]);
  return [
    table([heading, 'Name', 'Details'], rows),
    ...(total > rows.length ? [`and ${total - rows.length} more`] : []),
    '',
  ];
}

function printPreview({ added, changed, unchanged, additions, changes, skipped }: ImportPreview): void {
  print(
    ...listed('To add', additions, added),
    ...listed('To change', changes, changed),
    `Bridges to add: ${added}. To change: ${changed}. Unchanged: ${unchanged}. Rows skipped: ${skipped.length}.`,
  );
}

async function isWanted({ dryRun, yes, json }: ImportOptions): Promise<boolean> {
  if (dryRun) return false;
  if (yes || json || !process.stdin.isTTY || !process.stderr.isTTY) return true;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question('Store these bridges? [y/N] ').catch(() => 'no');
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}

/** The service is started only for a file that is sound. */
async function importSpool(path: string, spool: Spool, options: ImportOptions): Promise<ImportPreview> {
  const { withApplication } = await import('../../application.js');
  const { Importer } = await import('../../imports/importer.js');
  return withApplication(async (app) => {
    const importer = app.get(Importer);
    const preview = await withProgress('Comparing', (show) => importer.preview(basename(path), spool, show));
    if (!options.json) printPreview(preview);
    warnOf(path, preview);
    if (preview.added + preview.changed === 0) return { ...preview, stored: !options.dryRun };
    if (!(await isWanted(options))) return preview;
    return withProgress('Storing', (show) => importer.store(spool, preview, COMMAND_LINE, show));
  });
}

function closingLine({ stored, added, changed }: ImportPreview): string {
  if (added + changed === 0) return 'This file changes nothing.';
  return stored ? `Stored: ${added} added, ${changed} changed.` : 'Nothing was stored.';
}

export async function runImport(file: string | undefined, options: ImportOptions): Promise<void> {
  const path = file ?? options.bridges;
  if (path === undefined || (file && options.bridges))
    throw new InputError({ message: 'Name one file to import.' });
  const scratch = await scratchFile();
  try {
    const spool = await withProgress('Reading', (show) => spoolBridgeFile(path, scratch.path, show));
    const result = await importSpool(path, spool, options);
    if (options.json) printJson(result);
    else print(closingLine(result));
  } finally {
    await scratch.remove();
  }
}
