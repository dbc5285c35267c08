import { FILE_LIMITS } from '../file-limits';
import type { Report } from '../report';
import type { Cell, Row } from '../table/rows';
import type { Archive, XmlHandlers } from './archive';
import { type NumberFormat, unescaped, type Workbook } from './workbook-parts';

const DAYS_FROM_1900_TO_1970 = 25_569;
const MS_PER_DAY = 86_400_000;

/** `C7` is column 2. */
function columnIndex(reference: string): number {
  let index = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) index = index * 26 + (reference.charCodeAt(i) & 31);
  return index - 1;
}

/** A spreadsheet turns a typed 4-6 into a date. As text it is refused; as its serial number it might pass. */
function numberCell(text: string, format: NumberFormat): Cell {
  const value = Number(text);
  if (!Number.isFinite(value)) return text;
  if (format === 'date')
    return new Date((value - DAYS_FROM_1900_TO_1970) * MS_PER_DAY).toJSON()?.slice(0, 10) ?? '#NUM!';
  return format && Number.isInteger(value) && value >= 0 ? String(value).padStart(format, '0') : value;
}

class RowCollector implements XmlHandlers {
  rows: Row[] = [];
  private row: Row & { cells: Cell[] } = { number: 0, cells: [] };
  private column = -1;
  private cell: Partial<Record<string, string>> = {};
  private value?: string;
  private formula?: string;
  private inFormula = false;
  private inValue = false;
  private phonetic = false;

  constructor(private readonly workbook: Workbook) {}

  open(name: string, attributes: Partial<Record<string, string>>): void {
    if (name === 'c') {
      this.column = attributes.r ? columnIndex(attributes.r) : this.column + 1;
      this.cell = attributes;
      this.value = undefined;
      this.formula = undefined;
    } else if (name === 'v' || (name === 't' && !this.phonetic)) {
      this.inValue = true;
      this.value ??= '';
    } else if (name === 'row') {
      this.row = { number: Number(attributes.r) || this.row.number + 1, cells: [] };
      this.column = -1;
    } else if (name === 'f') [this.formula, this.inFormula] = ['', true];
    else if (name === 'rPh') this.phonetic = true;
  }

  text(text: string): void {
    if (this.inValue) this.value += text;
    else if (this.inFormula) this.formula += text;
  }

  close(name: string): void {
    this.inValue = this.inFormula = false;
    if (name === 'c') this.place(this.cellValue());
    else if (name === 'row' && this.row.cells.length > 0) this.rows.push(this.row);
    else if (name === 'rPh') this.phonetic = false;
  }

  private place(value: Cell): void {
    if (value === '') return;
    const { cells } = this.row;
    const column = Math.min(this.column, FILE_LIMITS.columns);
    while (cells.length < column) cells.push('');
    cells[column] = value;
    if (this.formula && /^\+?[\d. ]+(\+[\d. ]+)+$/.test(this.formula)) (this.row.sums ??= []).push(column);
  }

  private cellValue(): Cell {
    const { value, cell } = this;
    if (!value)
      return this.formula !== undefined && (value === undefined || cell.t !== 'str') ? '#UNCALCULATED!' : '';
    if (cell.t === undefined || cell.t === 'n')
      return numberCell(value, this.workbook.formats[Number(cell.s ?? 0)]);
    if (cell.t === 's') return this.workbook.strings[Number(value)] ?? '#REF!';
    if (cell.t === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    return unescaped(value);
  }
}

/** A sheet's rows, with each formula's saved result. */
export async function* sheetRows(
  archive: Archive,
  workbook: Workbook,
  path: string,
  report: Report,
): AsyncGenerator<Row[]> {
  const collector = new RowCollector(workbook);
  for await (const share of archive.stream(path, collector)) {
    report.progress = share;
    if (collector.rows.length >= 500) yield collector.rows.splice(0);
  }
  yield collector.rows;
}
