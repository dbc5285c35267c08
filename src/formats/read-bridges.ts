import type { Bridge } from '../engine/bridge';
import { type BridgeFormat, openBridgeFile } from './bridges/open-bridge-file';
import { findLastRows, type LastRows, ScatteredRows, tableBridges } from './bridges/table-bridges';
import { FILE_LIMITS } from './file-limits';
import { type Omissible, Report, type SkippedRow } from './report';
import { type FileInput, openSource, type Source } from './source';

export type { BridgeFormat, FileInput, SkippedRow };

export interface BridgeFileNotes {
  format: BridgeFormat;
  /** Inventory rows that are not bridges. A bad row of a rating table refuses the whole file instead. */
  skipped: SkippedRow[];
  warnings: string[];
  omitted: Omissible[];
}

export interface BridgeFile extends BridgeFileNotes {
  bridges: Bridge[];
}

/** Work on one batch of bridges. `progress` is the share of the file read; `index` counts batches from 0. */
export type BatchWork<Result> = (
  bridges: Bridge[],
  progress: number,
  index: number,
) => Result | Promise<Result>;

export interface MappedBridgeFile<Result> extends BridgeFileNotes {
  /** One for each batch, in the file's order. */
  results: Result[];
}

async function mapOnce<Result>(
  source: Source,
  work: BatchWork<Result>,
  lastRows?: LastRows,
): Promise<MappedBridgeFile<Result>> {
  const report = new Report(source.name);
  const file = await openBridgeFile(source, report);
  const results: Result[] = [];
  for await (const bridges of 'sheet' in file ? tableBridges(file.sheet, report, lastRows) : file.batches) {
    if (bridges.length > 0 && !report.failed)
      results.push(await work(bridges, report.progress, results.length));
  }
  report.refuseIfFailed();
  if (results.length === 0 && report.skipped.length === 0)
    throw report.refusal({ message: 'The file has no bridges.' });
  return {
    format: file.format,
    results,
    skipped: report.skipped,
    warnings: report.warnings,
    omitted: report.omitted,
  };
}

/**
 * Hands a file's bridges to `work` in batches, without holding them all. Trust only the returned results: a
 * later bad row refuses the file, and if a bridge's rows turn out to be apart, the batches start again from 0.
 */
export async function mapBridgeFile<Result>(
  input: FileInput,
  work: BatchWork<Result>,
): Promise<MappedBridgeFile<Result>> {
  const source = await openSource(input, FILE_LIMITS.bridgeFileBytes);
  try {
    return await mapOnce(source, work);
  } catch (error) {
    if (!(error instanceof ScatteredRows)) throw error;
    const report = new Report(source.name);
    const file = await openBridgeFile(source, report);
    return mapOnce(source, work, 'sheet' in file ? await findLastRows(file.sheet, report) : undefined);
  }
}

/** Every bridge of a CSV, XLSX, JSON or National Bridge Inventory file, checked and in kip and ft. */
export async function readBridgeFile(input: FileInput): Promise<BridgeFile> {
  const { results, ...notes } = await mapBridgeFile(input, (bridges) => bridges);
  return { bridges: results.flat(), ...notes };
}
