import { LIMITS } from '../../engine/limits';
import { MOST_LANES } from '../../engine/traffic/arrivals';
import type { WimRecord } from '../../engine/traffic/wim-record';
import { quoted } from '../cells/cell-fault';
import { CsvCells } from './csv-cells';
import type { ColumnRole, CsvLayout, WimColumn } from './csv-layout';
import { HASH, type LineFault, type LineReader, RepeatedText } from './line-reader';
import { timestampAt } from './timestamps';

export class CsvReader implements LineReader {
  private readonly cells: CsvCells;
  private readonly columns: WimColumn[];
  private readonly axleColumns: number;
  private readonly weighed = new Uint8Array(LIMITS.axles);
  private readonly siteText = new RepeatedText();
  private readonly directionText = new RepeatedText();
  private station = '';
  private direction = '';
  private site: string;

  constructor(
    private readonly layout: CsvLayout,
    private readonly fileSite: string,
  ) {
    this.cells = new CsvCells(layout.delimiter.charCodeAt(0));
    this.columns = layout.columns.map(({ name, role, axle, per }) => ({ name, role, axle, per }));
    this.axleColumns = 1 + Math.max(...layout.columns.map(({ axle }) => axle));
    this.site = fileSite;
  }

  read(bytes: Buffer, start: number, end: number, record: WimRecord): LineFault | 'skip' | undefined {
    if (bytes[start] === HASH) return 'skip';
    const { cells, columns, weighed } = this;
    const { weights, spacings } = record;
    for (let axle = 0; axle < this.axleColumns; axle++) {
      weights[axle] = weighed[axle] = 0;
      spacings[axle] = NaN;
    }
    record.seconds = record.statedGross = record.statedLength = record.speedMph = NaN;
    record.lane = 1;
    cells.open(bytes, start, end);
    for (let i = 0; i < columns.length && cells.more; i++) {
      const column = columns[i];
      if (column.role === 'weight') {
        const weight = cells.nextNumber();
        if (!Number.isNaN(weight)) {
          weights[column.axle] += weight / column.per;
          weighed[column.axle]++;
        }
      } else if (column.role === 'spacing') {
        spacings[column.axle] = cells.nextNumber() / column.per;
      } else {
        const message = this.readDetail(column, record);
        if (message) return { column: column.name, message };
      }
      if (cells.fault) return { column: column.name, message: cells.fault.message };
    }
    while (cells.more) {
      cells.next();
      if (!cells.isEmpty()) return { message: 'The row has more cells than the header.' };
    }
    record.site = this.site;
    return this.countAxles(record);
  }

  private readDetail({ role, per }: WimColumn, record: WimRecord): string | undefined {
    const { cells } = this;
    if (role === 'gross') record.statedGross = cells.nextNumber() / per;
    else if (role === 'length') record.statedLength = cells.nextNumber() / per;
    else if (role === 'speed') record.speedMph = cells.nextNumber() / per;
    else if (role === 'lane') {
      const lane = cells.nextNumber();
      if (Number.isInteger(lane) && lane >= 0 && lane <= MOST_LANES) record.lane = lane;
      else if (!Number.isNaN(lane)) return `The lane must be a whole number up to ${MOST_LANES}.`;
    } else {
      cells.next();
      if (role === 'time') {
        record.seconds = timestampAt(cells.bytes, cells.start, cells.end);
        if (Number.isNaN(record.seconds) && !cells.isEmpty())
          return `${quoted(cells.text())} is not a date and time.`;
      } else if (role === 'site')
        this.moveTo(this.siteText.read(cells.bytes, cells.start, cells.end), this.direction);
      else if (role === 'direction')
        this.moveTo(this.station, this.directionText.read(cells.bytes, cells.start, cells.end));
    }
    return undefined;
  }

  private moveTo(station: string, direction: string): void {
    if (station === this.station && direction === this.direction) return;
    [this.station, this.direction] = [station, direction];
    this.site = (station || this.fileSite) + (direction && `, direction ${direction}`);
  }

  /** Past the last axle, cells are empty or zero. */
  private countAxles(record: WimRecord): LineFault | 'skip' | undefined {
    const { weights, spacings } = record;
    let axles = this.axleColumns;
    while (axles > 0 && weights[axles - 1] === 0 && !spacings[axles - 1]) axles--;
    if (axles === 0) return Number.isNaN(record.seconds) ? 'skip' : this.missing('weight', 0);
    spacings[0] = 0;
    for (let axle = 0; axle < axles; axle++) {
      if (this.weighed[axle] !== this.layout.cellsPerAxle) return this.missing('weight', axle);
      if (Number.isNaN(spacings[axle])) return this.missing('spacing', axle);
    }
    record.axles = axles;
    return undefined;
  }

  private missing(role: ColumnRole, axle: number): LineFault {
    const column = this.columns.find((one) => one.role === role && one.axle === axle)?.name;
    return {
      column,
      message: role === 'weight' ? `Axle ${axle + 1} has no weight.` : `Axle ${axle + 1} has no spacing.`,
    };
  }
}
