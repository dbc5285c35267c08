import { isUtf8 } from 'node:buffer';
import { FILE_LIMITS } from './file-limits';
import type { Report } from './report';
import { chunksOf, firstBytes, type Source } from './source';

type WideEncoding = 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const MARKS: [hex: string, WideEncoding][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** Without a byte-order mark, UTF-16 shows as a zero in every other byte of its digits and delimiters. */
function wideEncodingOf(head: Buffer): WideEncoding | undefined {
  const marked = MARKS.find(([hex]) => head.toString('hex', 0, 4).startsWith(hex));
  if (marked) return marked[1];
  const sample = head.subarray(0, 1024);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 16) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

async function* decodeWide(chunks: AsyncIterable<Buffer>, encoding: WideEncoding): AsyncGenerator<string> {
  const decoder = (await import('iconv-lite')).default.getDecoder(encoding);
  for await (const chunk of chunks) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

/** Cell by cell, as a file pasted together from two others may hold both encodings. */
async function decodeCells(bytes: Buffer, report: Report): Promise<string> {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  // Node 20's own Windows-1252 decoder gives control characters for curly quotes and dashes.
  const iconv = (await import('iconv-lite')).default;
  report.warn('The file is not UTF-8, so it was read as Windows-1252. Check names that have accents.');
  return bytes.toString('latin1').replace(/[^\n,;\t]+/g, (text) => {
    if (!/[\x80-\xff]/.test(text)) return text;
    const cell = Buffer.from(text, 'latin1');
    return isUtf8(cell) ? cell.toString('utf8') : iconv.decode(cell, 'windows-1252');
  });
}

/** Where a character surely ends: at a line's end, or in a very long line after any ASCII byte. */
function safeEnd(bytes: Buffer): number {
  const lineEnd = Math.max(bytes.lastIndexOf(LINE_FEED), bytes.lastIndexOf(CARRIAGE_RETURN)) + 1;
  if (lineEnd > 0 || bytes.length < FILE_LIMITS.rowCharacters) return lineEnd;
  return bytes.findLastIndex((byte) => byte < 0x80) + 1 || bytes.length;
}

async function* decodeNarrow(chunks: AsyncIterable<Buffer>, report: Report): AsyncGenerator<string> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([rest, chunk]);
    const end = safeEnd(bytes);
    rest = bytes.subarray(end);
    yield await decodeCells(bytes.subarray(0, end), report);
  }
  yield await decodeCells(rest, report);
}

async function* withProgress(source: Source, report: Report): AsyncGenerator<Buffer> {
  let read = 0;
  for await (const chunk of chunksOf(source)) {
    report.progress = (read += chunk.length) / source.size;
    yield chunk;
  }
}

/** A text file in pieces, with every line ending in a line feed and no byte-order marks. */
export async function* textOf(source: Source, report: Report): AsyncGenerator<string> {
  const encoding = wideEncodingOf(await firstBytes(source));
  const chunks = withProgress(source, report);
  let afterReturn = false;
  for await (const piece of encoding ? decodeWide(chunks, encoding) : decodeNarrow(chunks, report)) {
    if (piece === '') continue;
    if (piece.includes('\0')) {
      throw report.refusal({
        message: 'This is not a text file or an XLSX workbook. Save it as CSV or XLSX.',
      });
    }
    const text = afterReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    afterReturn = piece.endsWith('\r');
    // Ctrl-Z ends files from old DOS programs.
    yield (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text)
      .replaceAll('\ufeff', '')
      .replaceAll('\x1a', '');
  }
}

/** Enough of the start of a text file to tell what kind it is. */
export async function openingText(source: Source, report: Report): Promise<string> {
  let opening = '';
  for await (const text of textOf(source, report)) {
    opening += text;
    if (opening.length > 16_000) break;
  }
  return opening;
}
