import { posix } from 'node:path';
import { detached } from '../cells/text';
import type { Archive } from './archive';

export interface SheetPart {
  name: string;
  path: string;
}

/** A number shown as a date, or padded with zeros to this many digits. */
export type NumberFormat = 'date' | number | undefined;

export interface Workbook {
  /** Those that are not hidden. */
  sheets: SheetPart[];
  strings: string[];
  /** By a cell's style index. */
  formats: NumberFormat[];
}

/** A workbook writes control characters as `_x000D_`. */
export function unescaped(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-F]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

async function relationsOf(
  archive: Archive,
  part: string,
): Promise<{ id?: string; type: string; path: string }[]> {
  const folder = posix.dirname(part);
  const relations: { id?: string; type: string; path: string }[] = [];
  await archive.read(posix.join(folder, '_rels', `${posix.basename(part)}.rels`), {
    open: (_name, { Id, Type, Target }) => {
      if (Type && Target)
        relations.push({
          id: Id,
          type: posix.basename(Type),
          path: posix.resolve('/', folder, Target).slice(1),
        });
    },
  });
  return relations;
}

async function sharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  let [text, inText, phonetic] = ['', false, false];
  await archive.read(path, {
    open: (name) => {
      if (name === 'si') text = '';
      if (name === 'rPh') phonetic = true;
      inText = name === 't' && !phonetic;
    },
    text: (piece) => void (inText && (text += piece)),
    close: (name) => {
      if (name === 'si') strings.push(detached(unescaped(text)));
      if (name === 'rPh') phonetic = false;
      inText = false;
    },
  });
  return strings;
}

function formatOf(id: number, code: string | undefined): NumberFormat {
  // ECMA-376 part 1, 18.8.30: the built-in date and time formats.
  if (code === undefined)
    return (id >= 14 && id <= 22) ||
      (id >= 27 && id <= 36) ||
      (id >= 45 && id <= 58 && id !== 48 && id !== 49)
      ? 'date'
      : undefined;
  if (/^0{2,}$/.test(code)) return code.length;
  return /[dmyhs]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '')) ? 'date' : undefined;
}

async function numberFormats(archive: Archive, path: string): Promise<NumberFormat[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  await archive.read(path, {
    open: (name, { numFmtId, formatCode }) => {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles) formats.push(formatOf(Number(numFmtId), codes.get(numFmtId)));
    },
    close: (name) => void (name === 'cellXfs' && (inCellStyles = false)),
  });
  return formats;
}

export async function readWorkbook(archive: Archive): Promise<Workbook> {
  const main =
    (await relationsOf(archive, '')).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const relations = await relationsOf(archive, main);
  const sheets: SheetPart[] = [];
  await archive.read(main, {
    open: (name, attributes) => {
      if (name !== 'sheet' || (attributes.state ?? 'visible') !== 'visible') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const relation = relations.find((one) => one.id === id && one.type === 'worksheet');
      if (relation && !sheets.some(({ path }) => path === relation.path))
        sheets.push({ name: attributes.name ?? '', path: relation.path });
    },
  });
  const [strings, styles] = ['sharedStrings', 'styles'].map(
    (wanted) => relations.find(({ type, path }) => type === wanted && archive.has(path))?.path,
  );
  return {
    sheets,
    strings: strings ? await sharedStrings(archive, strings) : [],
    formats: styles ? await numberFormats(archive, styles) : [],
  };
}
