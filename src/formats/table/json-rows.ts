import type { JsonObject } from '../read-json';
import { FILE_LIMITS } from '../file-limits';
import type { Cell, Sheet } from './rows';

function cellOf(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  return Array.isArray(value) ? value.map(cellOf).join('+') : (JSON.stringify(value) ?? '');
}

/** Objects whose keys are a table's column names. The first object is row 1. */
export function sheetOfObjects(objects: readonly JsonObject[]): Sheet {
  const keys = [...new Set(objects.flatMap((object) => Object.keys(object)))].slice(
    0,
    FILE_LIMITS.columns + 1,
  );
  const rows = objects.map((object, i) => ({ number: i + 1, cells: keys.map((key) => cellOf(object[key])) }));
  return { batches: [[{ number: 1, cells: keys }, ...rows]], commaSeparated: true };
}
