import Papa from 'papaparse';
import { FILE_LIMITS } from '../file-limits';
import type { Report } from '../report';
import { type Column, headerScore, ROWS_ABOVE_HEADER } from './columns';
import type { Row } from './rows';

const DELIMITERS = [',', ';', '\t', '|'];
const UNCLOSED_QUOTE = 'A quotation mark opens a cell and is not closed at the end of that cell.';

/** The delimiter under which some early row is most like the header. Titles and decimal commas cannot fool it. */
export function findDelimiter(opening: string, columns: readonly Column[]): string {
  const scores = DELIMITERS.map((delimiter) => {
    if (!opening.includes(delimiter)) return 0;
    const { data } = Papa.parse<string[]>(opening, { delimiter, newline: '\n', preview: ROWS_ABOVE_HEADER });
    const header = data.find((cells) => headerScore(cells, columns) >= 2);
    return header
      ? headerScore(header, columns)
      : Number(data.some((cells) => headerScore(cells, columns) > 0));
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** Papa Parse takes a quotation mark for text when a space comes before it, as in `a, "b, c"`. */
function withoutPadding(text: string, delimiter: string): string {
  if (!text.includes('"') || !text.includes(`${delimiter} `) || !text.includes(' "')) return text;
  const between = delimiter === '|' ? '\\|' : delimiter;
  const quotedCell = new RegExp(`(^|${between}) *("[^"]*(?:""[^"]*)*(?:"|(?![^])))`, 'gm');
  return text.replace(quotedCell, '$1$2');
}

/** Two stray quotation marks in one column, such as ditto marks, make one cell of the rows between them. */
function holdsRows(cells: readonly string[], delimiter: string): boolean {
  return cells.some((cell) => {
    if (!cell.includes('\n')) return false;
    const pieces = cell.split(delimiter);
    const rows = cell.split('\n').length - 1;
    return (
      cells.length > 1 &&
      pieces.length - 1 === rows * (cells.length - 1) &&
      pieces.some((piece) => /^\s*\d[\d.,]*\s*$/m.test(piece))
    );
  });
}

export async function* csvRows(
  pieces: AsyncIterable<string> | Iterable<string>,
  delimiter: string,
  report: Report,
): AsyncGenerator<Row[]> {
  let rest = '';
  let count = 0;
  const parse = (text: string, more: boolean): Row[] => {
    const parser = new Papa.Parser({ delimiter, newline: '\n' });
    const { data, errors, meta } = parser.parse(text, 0, more) as Papa.ParseResult<string[]>;
    // A fault in the unfinished last row may only be where the piece was cut.
    const fault = errors.find(({ row = 0 }) => !more || row < data.length);
    if (fault) throw report.refusal({ row: count + (fault.row ?? 0) + 1, message: UNCLOSED_QUOTE });
    const joined = text.includes('"') ? data.findIndex((cells) => holdsRows(cells, delimiter)) : -1;
    if (joined >= 0) throw report.refusal({ row: count + joined + 1, message: UNCLOSED_QUOTE });
    rest = text.slice(meta.cursor);
    return data.map((cells) => ({ number: ++count, cells }));
  };
  for await (const piece of pieces) {
    yield parse(withoutPadding(rest + piece, delimiter), true);
    if (rest.length > FILE_LIMITS.rowCharacters) {
      const message = rest.includes('\n') ? UNCLOSED_QUOTE : 'The row is longer than a million characters.';
      throw report.refusal({ row: count + 1, message });
    }
  }
  if (rest !== '') yield parse(rest, false).map((row) => ({ ...row, unterminated: true }));
}
