import { EFFECTS, MATERIALS, type Section, SERVICE_LIMIT_STATES } from '../../engine/bridge';
import { KIP } from '../cells/units';
import type { Report } from '../report';
import type { CellReader } from '../table/cell-reader';
import type { Field, Fields } from '../table/header';
import { isEmpty, type Row } from '../table/rows';
import type { BridgeColumn } from './bridge-columns';

type BridgeFields = Fields<BridgeColumn>;

/** Load effects without a unit are in kip and kip-ft, which is in doubt beside others that are not. */
export function checkEffectUnits(fields: BridgeFields, report: Report): void {
  const effects = Object.values(fields).filter(({ kind, index }) => kind === 'effect' && index >= 0);
  const bare = effects.filter(({ unit }) => !unit);
  const other = effects.find(({ unit }) => unit && unit !== KIP);
  for (const { header } of other ? bare : []) {
    report.add({ column: header, message: `Add a unit to this column's name, as ${other?.header} has one.` });
  }
  if (other && bare.length > 0) throw report.refusal();
  if (bare.length > 0 && fields.spans.unit && fields.spans.unit.per !== 1) {
    const headers = bare.map(({ header }) => header).join(', ');
    report.warn(`The spans are not in feet, but ${headers} name no unit and were read as kip and kip-ft.`);
  }
}

function loadEffect(reader: CellReader, row: Row, field: Field, isShear: boolean): number | undefined {
  const value = reader.number(row, field);
  const { unit } = field;
  if (value === undefined || !unit) return value;
  return value / (isShear ? unit.per : (unit.perMoment ?? unit.per));
}

export function hasNoSection(reader: CellReader, row: Row, fields: BridgeFields): boolean {
  const { spans, effect, at, resistance } = fields;
  return [spans, effect, at, resistance].every((field) => isEmpty(reader.raw(row, field)));
}

/** A section as the row gives it. `checkBridge` then finds what is missing. */
export function readSection(reader: CellReader, row: Row, fields: BridgeFields): Section {
  const effect = reader.choice(row, fields.effect, EFFECTS);
  const isShear = effect === 'shear';
  const section: Partial<Record<keyof Section, unknown>> = {
    effect,
    at: reader.number(row, fields.at),
    material: reader.choice(row, fields.material, MATERIALS),
    resistance: loadEffect(reader, row, fields.resistance, isShear),
    phi: reader.number(row, fields.phi),
    dc1: loadEffect(reader, row, fields.dc1, isShear),
    dc2: loadEffect(reader, row, fields.dc2, isShear),
    dw: loadEffect(reader, row, fields.dw, isShear),
    conditionRating: reader.number(row, fields.conditionRating),
    systemFactor: reader.number(row, fields.systemFactor),
    dfOneLane: reader.number(row, fields.dfOneLane),
    dfMultiLane: reader.number(row, fields.dfMultiLane),
  };
  const girderSpacing = reader.number(row, fields.girderSpacing);
  if (girderSpacing !== undefined) section.girderSpacing = girderSpacing;
  const effectiveSpan = reader.number(row, fields.effectiveSpan);
  if (effectiveSpan !== undefined) section.effectiveSpan = effectiveSpan;
  const limitState = reader.choice(row, fields.limitState, SERVICE_LIMIT_STATES);
  const liveLoadCapacity = loadEffect(reader, row, fields.liveLoadCapacity, isShear);
  if (limitState !== undefined || liveLoadCapacity !== undefined)
    section.service = { limitState, liveLoadCapacity };
  return section as Section;
}
