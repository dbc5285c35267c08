import { basename } from 'node:path';
import { InputError } from '../../engine/input-error';
import { WimRecord } from '../../engine/traffic/wim-record';
import { firstBytes, openSource } from '../source';
import { type CsvLayout, csvLayoutOf } from './csv-layout';
import { forEachLine, type StoredFile } from './file-lines';
import { isTmgRecord, type TmgLayout, tmgLayoutOf } from './tmg-reader';
import type { WimUnits } from './wim-units';

const HEAD_BYTES = 16 * 1024;

/** What reading any part of a file needs to know. Plain data, so that it can go to another thread or machine. */
export interface WimFile extends Omit<StoredFile, 'path'> {
  layout: CsvLayout | TmgLayout;
  /** For records that name no site. */
  site: string;
  /** Where its records start, in bytes and in lines. */
  firstByte: number;
  linesBefore: number;
  /** A comment at its top says so. */
  synthetic: boolean;
}

function startsWith(bytes: Buffer, ...signatures: string[]): boolean {
  return signatures.some((hex) => bytes.toString('hex', 0, hex.length / 2) === hex);
}

async function storedFile(name: string, path: string): Promise<StoredFile> {
  const source = await openSource({ name, path }, Infinity);
  const refuse = (message: string): never => {
    throw new InputError({ file: name, message });
  };
  if (typeof source.content !== 'string')
    refuse('Records may be read twice, so they must be in a file, not a pipe.');
  const head = await firstBytes(source);
  if (startsWith(head, '504b0304'))
    refuse('This is a ZIP archive or a workbook. Give the records as text, gzipped or not.');
  if (startsWith(head, 'fffe', 'feff')) refuse('This file is in UTF-16. Save it as UTF-8.');
  return { name, path, size: source.size, gzip: startsWith(head, '1f8b') };
}

/** Finds a file's format from its first lines, whatever it is called. */
export async function inspectWimFile(name: string, path: string, units: WimUnits): Promise<WimFile> {
  const file = await storedFile(name, path);
  const lines: { text: string; position: number }[] = [];
  await forEachLine(file, { from: 0, to: HEAD_BYTES }, (bytes, start, end, position) => {
    lines.push({ text: bytes.toString('utf8', start, end).replace(/^\uFEFF/, ''), position });
  });
  const first = lines.findIndex(({ text }) => text.trim() !== '' && !text.startsWith('#'));
  if (first < 0) throw new InputError({ file: name, message: 'The file has no records.' });
  const tmg = isTmgRecord(lines[first].text);
  return {
    name,
    size: file.size,
    gzip: file.gzip,
    layout: tmg
      ? tmgLayoutOf(
          lines.map(({ text }) => text),
          units,
          new WimRecord(),
        )
      : csvLayoutOf(lines[first].text, units, { file: name, row: first + 1 }),
    site: basename(name).replace(/(\.\w{1,4})?(\.gz)?$/i, '') || name,
    firstByte: lines[first].position + (tmg ? 0 : 1),
    linesBefore: first + (tmg ? 0 : 1),
    synthetic: lines.slice(0, first).some(({ text }) => /synthetic/i.test(text)),
  };
}
