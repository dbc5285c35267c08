import {
  type Bridge,
  BRIDGE_STATUSES,
  DEFAULT_ADTT,
  type Effect,
  EFFECTS,
  type Unit,
} from '../../engine/bridge';
import { checkBridge } from '../../engine/check-bridge';
import type { InputProblem } from '../../engine/input-error';
import { detached } from '../cells/text';
import { type CellReader, choiceOf } from '../table/cell-reader';
import type { Field, Fields } from '../table/header';
import { isEmpty, type Row } from '../table/rows';
import type { BridgeColumn } from './bridge-columns';
import { addDetails, DETAILS, type Details, parseDetails } from './details';
import { hasNoSection, readSection } from './section-row';
import { sharedValue } from './shared-cells';

/** Makes a checked bridge of the rows that share an id. */
export class BridgeAssembler {
  constructor(
    private readonly reader: CellReader,
    private readonly fields: Fields<BridgeColumn>,
  ) {}

  private readonly number = (row: Row, field: Field): number | undefined => this.reader.number(row, field);
  private readonly numbers = (row: Row, field: Field): number[] | undefined =>
    this.reader.numbers(row, field);
  private readonly status = (row: Row, field: Field): Bridge['status'] | undefined =>
    this.reader.choice(row, field, BRIDGE_STATUSES);

  private readonly text = (row: Row, field: Field): string | undefined => {
    const text = this.reader.text(row, field);
    return text && detached(text);
  };

  private readonly effects = (row: Row, field: Field): Effect[] => {
    const names = String(this.reader.raw(row, field)).split(/[+,;&]/);
    const effects = names.map((name) => EFFECTS.find((effect) => effect === name) ?? choiceOf(name, EFFECTS));
    return effects.filter(
      (effect, i): effect is Effect => effect !== undefined && effects.indexOf(effect) === i,
    );
  };

  private readonly details = (row: Row, field: Field): Details | undefined => {
    const details = parseDetails(String(this.reader.raw(row, field)));
    if (!details)
      this.reader.fault(row, field, 'This cell is not as it was exported. Restore it, or leave it empty.');
    return details;
  };

  assemble(id: string, rows: readonly Row[]): Bridge {
    const { reader, fields } = this;
    const details = sharedValue(reader, rows, fields.details, this.details);
    const unitRows = this.groupUnits(
      details?.inventory ? rows.filter((row) => !hasNoSection(reader, row, fields)) : rows,
    );
    const bridge: Bridge = {
      id,
      name: sharedValue(reader, rows, fields.name, this.text),
      lanes: sharedValue(reader, rows, fields.lanes, this.number) as number,
      adtt: sharedValue(reader, rows, fields.adtt, this.number) ?? DEFAULT_ADTT,
      status: sharedValue(reader, rows, fields.status, this.status) ?? 'open',
      notGoverning: sharedValue(reader, rows, fields.notGoverning, this.effects) ?? [],
      units: unitRows.map((own) => this.unitOf(own)),
    };
    const note = this.noteOf(rows);
    if (note !== undefined) bridge.note = note;
    const latitude = sharedValue(reader, rows, fields.latitude, this.number);
    const longitude = sharedValue(reader, rows, fields.longitude, this.number);
    if (latitude !== undefined || longitude !== undefined)
      bridge.location = { latitude, longitude } as Bridge['location'];
    if (details) addDetails(bridge, details, reader.report);
    for (const problem of checkBridge(bridge)) reader.report.add(this.located(problem, rows, unitRows));
    return bridge;
  }

  /** People write a different remark on each row, and the bridge keeps them all. */
  private noteOf(rows: readonly Row[]): string | undefined {
    let notes: Set<string> | undefined;
    for (const row of rows) {
      const note = this.text(row, this.fields.note);
      if (note !== undefined) (notes ??= new Set()).add(note);
    }
    return notes && [...notes].join('\n');
  }

  /** A row with neither unit nor spans goes on with the unit above it, as under a merged cell. */
  private groupUnits(rows: readonly Row[]): (readonly Row[])[] {
    const { reader, fields } = this;
    if (fields.unit.index < 0 && fields.unitKey.index < 0) return rows.length > 0 ? [rows] : [];
    const units = new Map<string, Row[]>();
    let key = '';
    for (const row of rows) {
      const named = reader.text(row, fields.unitKey) ?? reader.text(row, fields.unit);
      if (named !== undefined || units.has('') || !isEmpty(reader.raw(row, fields.spans))) key = named ?? '';
      const own = units.get(key);
      if (own) own.push(row);
      else units.set(key, [row]);
    }
    return [...units.values()];
  }

  private unitOf(rows: readonly Row[]): Unit {
    const { reader, fields } = this;
    const unit: Unit = {
      spans: sharedValue(reader, rows, fields.spans, this.numbers) ?? [],
      sections: rows.map((row) => readSection(reader, row, fields)),
    };
    const name = sharedValue(reader, rows, fields.unit, this.text);
    if (name !== undefined) unit.name = name;
    const stiffness = sharedValue(reader, rows, fields.stiffness, this.numbers);
    if (stiffness) unit.stiffness = stiffness;
    return unit;
  }

  /** Turns a field such as `units.0.sections.2.at` into the row and column that it came from. */
  private located(
    { field = '', message }: InputProblem,
    rows: readonly Row[],
    unitRows: readonly (readonly Row[])[],
  ): InputProblem {
    const path = field.split('.');
    const inUnit = path[0] === 'units' && path.length > 1;
    const own = inUnit ? unitRows[Number(path[1])] : rows;
    const candidates = path[2] === 'sections' && path.length > 3 && inUnit ? [own[Number(path[3])]] : own;
    const last = path[path.length - 1];
    const renamed: Record<string, string> = { service: 'limitState', name: inUnit ? 'unit' : 'name' };
    const key = DETAILS.some((detail) => detail === path[0]) ? 'details' : (renamed[last] ?? last);
    const column = (this.fields as Partial<Record<string, Field>>)[key];
    const row = (column && candidates.find((one) => !isEmpty(this.reader.raw(one, column)))) ?? candidates[0];
    return { row: row.number, column: column?.header, message };
  }
}
