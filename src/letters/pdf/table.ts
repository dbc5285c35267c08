import type { Sheet, Tag, TextBlock } from './sheet';
import { COLORS, lineHeight, PAGE, STYLES, TONES, type Align, type TextStyle, type Tone } from './styles';

export interface Column {
  heading: string;
  /** Its share of the table's width; 1 when absent. */
  width?: number;
  align?: Align;
}

export type Cell = string | { text: string; tone?: Tone; bold?: boolean };

export interface Table {
  columns: readonly Column[];
  rows: readonly (readonly Cell[])[];
}

const PADDING = { x: 4, y: 2.5 };
/** A row of up to this many lines is never split between pages. */
const UNBROKEN_LINES = 12;
/** Keeps figures set to the right clear of the text that follows them. */
const GUTTER = 7;

function styleOf(cell: Cell): TextStyle {
  if (typeof cell === 'string') return STYLES.cell;
  const color = cell.tone ? TONES[cell.tone].strong : COLORS.ink;
  return { ...STYLES.cell, face: cell.bold ? 'bold' : 'regular', color };
}

function heightOf(blocks: readonly TextBlock[]): number {
  return Math.max(...blocks.map(({ height }) => height)) + 2 * PADDING.y;
}

class TableWriter {
  private readonly widths: number[];
  private readonly lefts: number[];
  private readonly headings: TextBlock[];

  constructor(
    private readonly sheet: Sheet,
    private readonly columns: readonly Column[],
  ) {
    const shares = columns.reduce((sum, { width = 1 }) => sum + width, 0);
    this.widths = columns.map(({ width = 1 }) => (PAGE.width * width) / shares);
    this.lefts = this.widths.map((_, i) =>
      this.widths.slice(0, i).reduce((a, b) => a + b, PAGE.left + PADDING.x),
    );
    this.headings = columns.map(({ heading }, i) => this.block(heading, STYLES.columnHeading, i));
  }

  write(rows: Table['rows']): void {
    const table = this.sheet.open(this.sheet.root, 'Table');
    this.sheet.makeRoom(heightOf(this.headings) + this.unbrokenHeight(this.blocksOf(rows[0] ?? [''])));
    this.writeHeadings(this.sheet.open(table, 'TR'));
    for (const row of rows) this.writeRow(this.sheet.open(table, 'TR'), this.blocksOf(row));
    table.end();
  }

  private block(text: string, style: TextStyle, column: number): TextBlock {
    const { align } = this.columns[column];
    const next = this.columns.at(column + 1);
    const gutter = align === 'right' && next && next.align !== 'right' ? GUTTER : 0;
    return this.sheet.block(text, style, this.widths[column] - 2 * PADDING.x - gutter, align);
  }

  private blocksOf(row: readonly Cell[]): TextBlock[] {
    return row.map((cell, i) => this.block(typeof cell === 'string' ? cell : cell.text, styleOf(cell), i));
  }

  private unbrokenHeight(blocks: readonly TextBlock[]): number {
    return Math.min(heightOf(blocks), UNBROKEN_LINES * lineHeight(STYLES.cell) + 2 * PADDING.y);
  }

  /** Without a tag, they are a repetition at the top of a later page. */
  private writeHeadings(row?: Tag): void {
    const { sheet } = this;
    const height = heightOf(this.headings);
    sheet.decorate((pdf) => pdf.rect(PAGE.left, sheet.y, PAGE.width, height).fill(COLORS.shade));
    this.headings.forEach((block, i) => {
      const draw = (): void => sheet.draw(block, this.lefts[i], sheet.y + height - PADDING.y - block.height);
      if (row) sheet.tagged(row, 'TH', draw, { scope: 'Column' });
      else sheet.decorate(draw);
    });
    row?.end();
    sheet.y += height;
    sheet.rule(sheet.y, COLORS.brand, 0.75);
  }

  private writeRow(row: Tag, blocks: readonly TextBlock[]): void {
    const { sheet } = this;
    const leading = lineHeight(STYLES.cell);
    const cells = blocks.map(() => sheet.open(row, 'TD'));
    const lineCount = Math.max(...blocks.map(({ lines }) => lines.length));
    for (let from = 0; from < lineCount;) {
      if (sheet.makeRoom(this.unbrokenHeight(blocks))) this.writeHeadings();
      sheet.y += PADDING.y;
      const count = Math.min(lineCount - from, sheet.linesLeft(leading));
      blocks.forEach((block, i) => {
        const lines = block.lines.slice(from, from + count);
        if (lines.some(Boolean)) cells[i].add(() => sheet.draw({ ...block, lines }, this.lefts[i], sheet.y));
      });
      sheet.y += count * leading + PADDING.y;
      from += count;
    }
    row.end();
    sheet.rule(sheet.y);
  }
}

/** Its headings repeat on every page that it reaches. */
export function writeTable(sheet: Sheet, { columns, rows }: Table): void {
  new TableWriter(sheet, columns).write(rows);
}
