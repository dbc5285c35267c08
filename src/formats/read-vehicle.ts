import { parse } from 'node:path';
import { LIMITS } from '../engine/limits';
import type { Vehicle } from '../engine/vehicle';
import { openingText } from './decode-text';
import { FILE_LIMITS } from './file-limits';
import { looksLikeJson, readJson } from './read-json';
import { Report } from './report';
import { type FileInput, openSource, type Source } from './source';
import { textSheet, workbookSheet } from './table/open-sheet';
import { AXLE_COLUMNS, vehicleFromSheet } from './vehicles/axle-table';
import { vehicleFromJson } from './vehicles/json-vehicle';

async function vehicleIn(source: Source, report: Report): Promise<Vehicle> {
  const name = parse(source.name).name.trim().slice(0, LIMITS.nameLength) || 'Vehicle';
  const columns = Object.values(AXLE_COLUMNS);
  const workbook = await workbookSheet(source, columns, report);
  if (workbook) return vehicleFromSheet(workbook, name, report);
  const opening = await openingText(source, report);
  if (looksLikeJson(opening)) return vehicleFromJson(await readJson(source, report), name, report);
  return vehicleFromSheet(textSheet(source, opening, columns, report), name, report);
}

/** The vehicle of a CSV, XLSX or JSON file, checked and in kip and ft. Unless it has a name, it takes the file's. */
export async function readVehicleFile(input: FileInput, warn?: (message: string) => void): Promise<Vehicle> {
  const source = await openSource(input, FILE_LIMITS.vehicleFileBytes);
  const report = new Report(source.name);
  const vehicle = await vehicleIn(source, report);
  for (const warning of report.warnings) warn?.(warning);
  return vehicle;
}
