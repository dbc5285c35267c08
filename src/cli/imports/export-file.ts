import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../engine/input-error';
import { EXPORT_FORMATS, type ExportFormat, templateBytes } from '../../formats/write-bridges';
import { writeWholeFile } from '../../formats/disk';
import { print, printJson } from '../output';

export interface ExportOptions {
  out?: string;
  format?: ExportFormat;
  template?: boolean;
  json?: boolean;
}

function formatOf(path: string | undefined): ExportFormat {
  const format =
    path === undefined ? 'csv' : EXPORT_FORMATS.find((one) => `.${one}` === extname(path).toLowerCase());
  if (!format)
    throw new InputError({
      file: path,
      message: "End the file's name with .csv or .xlsx, or give --format.",
    });
  return format;
}

function write(path: string | undefined, bytes: AsyncIterable<Uint8Array>): Promise<void> {
  return path === undefined ? pipeline(bytes, process.stdout, { end: false }) : writeWholeFile(path, bytes);
}

async function writeStored(path: string | undefined, format: ExportFormat): Promise<number> {
  const { withApplication } = await import('../../application.js');
  const { Exporter } = await import('../../imports/exporter.js');
  let count = 0;
  await withApplication((app) =>
    write(
      path,
      app.get(Exporter).bytes(format, (more) => (count += more)),
    ),
  );
  return count;
}

export async function runExport(file: string | undefined, options: ExportOptions): Promise<void> {
  const path = file ?? options.out;
  if ((file && options.out) || (options.json && path === undefined))
    throw new InputError({ message: 'Name one file to write.' });
  const format = options.format ?? formatOf(path);
  const bridges = options.template
    ? await write(path, templateBytes(format))
    : await writeStored(path, format);
  if (options.json) printJson({ file: path, format, bridges });
  else if (path !== undefined)
    print(
      options.template ? `Wrote the template to ${path}.` : `Wrote ${path}. Bridges: ${String(bridges)}.`,
    );
}
