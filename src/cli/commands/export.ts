import { type Command, Option } from 'commander';
import type { ExportOptions } from '../imports/export-file';
import { jsonOption } from '../shared-options';

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('Write every stored bridge to a CSV or XLSX file that imports back unchanged.')
    .argument('[file]', 'the file to write; without it, standard output')
    .option('--out <file>', 'the same, as the other commands take it')
    .addOption(
      new Option('--format <format>', "the format (default: by the file's name, or csv)").choices([
        'csv',
        'xlsx',
      ]),
    )
    .option('--template', 'write a template with two sample bridges instead; needs no database')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      '\nExamples:\n  spancheck export bridges.xlsx\n  spancheck export template.csv --template',
    )
    .action(async (file: string | undefined, options: ExportOptions) =>
      (await import('../imports/export-file.js')).runExport(file, options),
    );
}
