import { promisify } from 'node:util';
import { SaxesParser } from 'saxes';
import { type Entry, fromBuffer, open, type Options, type ZipFile } from 'yauzl';
import { FILE_LIMITS, inMegabytes } from '../file-limits';
import type { Report } from '../report';
import type { Source } from '../source';

const MOST_PARTS = 10_000;
const DEEPEST_NESTING = 100;

/** Element names come without their namespace prefix. */
export interface XmlHandlers {
  open?: (name: string, attributes: Partial<Record<string, string>>) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The parts of a workbook. The sizes that it declares are checked first, and yauzl holds each part to its own. */
export class Archive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly parts: ReadonlyMap<string, Entry>,
    private readonly report: Report,
  ) {}

  static async open({ content }: Source, report: Report): Promise<Archive> {
    const options: Options = { autoClose: false, validateEntrySizes: true, lazyEntries: true };
    const zip = await (typeof content === 'string'
      ? promisify<string, Options, ZipFile>(open)(content, options)
      : promisify<Buffer, Options, ZipFile>(fromBuffer)(content, options));
    const parts = new Map<string, Entry>();
    let unpacked = 0;
    await new Promise<void>((resolve, reject) => {
      zip.on('end', resolve).on('error', reject);
      zip.on('entry', (entry: Entry) => {
        parts.set(entry.fileName.toLowerCase(), entry);
        unpacked += entry.uncompressedSize;
        if (unpacked > FILE_LIMITS.unpackedWorkbookBytes)
          reject(tooLarge(report, FILE_LIMITS.unpackedWorkbookBytes));
        else if (zip.entriesRead > MOST_PARTS) reject(new Error(`it has over ${MOST_PARTS} parts`));
        else zip.readEntry();
      });
      zip.readEntry();
    }).catch((error: unknown) => {
      zip.close();
      throw error;
    });
    return new Archive(zip, parts, report);
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  /** Parses a part, pausing after each piece to give the share of it that is done. */
  async *stream(path: string, handlers: XmlHandlers): AsyncGenerator<number> {
    const entry = this.parts.get(path.toLowerCase());
    if (!entry) throw new Error(`it has no part ${path}`);
    const parser = new SaxesParser({ position: false, xmlns: false });
    let [sinceTag, depth] = [0, 0];
    parser.on('opentag', ({ name, attributes }) => {
      sinceTag = 0;
      if (++depth > DEEPEST_NESTING) throw new Error('its XML is nested too deeply');
      handlers.open?.(localName(name), attributes);
    });
    parser.on('closetag', ({ name }) => {
      depth--;
      handlers.close?.(localName(name));
    });
    parser.on('text', (text) => handlers.text?.(text));
    parser.on('cdata', (text) => handlers.text?.(text));
    const content = await new Promise<NodeJS.ReadableStream>((resolve, reject) =>
      this.zip.openReadStream(entry, (error, stream) => (error ? reject(error) : resolve(stream))),
    );
    const decoder = new TextDecoder();
    let read = 0;
    for await (const chunk of content as AsyncIterable<Buffer>) {
      if ((sinceTag += chunk.length) > 4 * FILE_LIMITS.rowCharacters)
        throw new Error('a cell is far too long');
      parser.write(decoder.decode(chunk, { stream: true }));
      yield (read += chunk.length) / entry.uncompressedSize;
    }
    parser.close();
  }

  /** Parses a part whose content is kept in memory. */
  async read(path: string, handlers: XmlHandlers): Promise<void> {
    const limit = FILE_LIMITS.heldWorkbookPartBytes;
    if ((this.parts.get(path.toLowerCase())?.uncompressedSize ?? 0) > limit)
      throw tooLarge(this.report, limit, 'text');
    const pieces = this.stream(path, handlers);
    while (!(await pieces.next()).done);
  }

  close(): void {
    this.zip.close();
  }
}

function tooLarge(report: Report, limit: number, part?: string): Error {
  const subject = part ? `The workbook's ${part}` : 'The workbook';
  return report.refusal({
    message: `${subject} unpacks to more than the limit of ${inMegabytes(limit)}. Save it as CSV.`,
  });
}
