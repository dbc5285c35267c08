import type { Command } from 'commander';
import type { ImportOptions } from '../imports/import-file';
import { jsonOption } from '../shared-options';

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description(
      "Show what a bridge file adds and changes, and store all of it in the service's database, or none.",
    )
    .argument('[file]', 'CSV, XLSX, JSON or a National Bridge Inventory file')
    .option('--bridges <file>', 'the same, as the other commands take it')
    .option('--preview, --dry-run', 'only show what would be added and changed')
    .option('-y, --yes', 'store without asking; only a terminal is ever asked')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      '\nExamples:\n  spancheck import ratings.xlsx --dry-run\n  spancheck import VT22.txt --yes',
    )
    .action(async (file: string | undefined, options: ImportOptions) =>
      (await import('../imports/import-file.js')).runImport(file, options),
    );
}
