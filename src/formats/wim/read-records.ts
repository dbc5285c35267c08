import type { InputProblem } from '../../engine/input-error';
import { WimRecord } from '../../engine/traffic/wim-record';
import { CsvReader } from './csv-reader';
import { forEachLine } from './file-lines';
import { TmgReader } from './tmg-reader';
import type { WimFile } from './wim-file';

/** Parts do not depend on the number of threads, and so neither do results. */
const PART_BYTES = 32 * 1024 * 1024;
const MOST_PARTS = 64;
export const LISTED_PROBLEMS = 10;
const SERIALS_PER_FILE = 2 ** 42;

/** The lines of one file that start in a range of bytes. */
export interface WimPart {
  file: WimFile;
  fileIndex: number;
  from: number;
  /** Null for the end of the file. */
  to: number | null;
}

export function partsOf(files: readonly WimFile[], partBytes = PART_BYTES): WimPart[] {
  return files.flatMap((file, fileIndex) => {
    const count = file.gzip ? 1 : Math.min(MOST_PARTS, Math.ceil(file.size / partBytes));
    const edge = (part: number): number =>
      file.firstByte + Math.floor(((file.size - file.firstByte) * part) / count);
    return Array.from({ length: count }, (_, part) => ({
      ...{ file, fileIndex },
      from: part === 0 ? file.firstByte : edge(part),
      to: part === count - 1 ? null : edge(part + 1),
    }));
  });
}

export interface RecordSink {
  add(record: WimRecord): void;
  addUnreadable(): void;
}

export interface PartReading {
  lines: number;
  /** The first few. Their rows count from the start of the part. */
  problems: (InputProblem & { row: number })[];
}

export async function readRecords(
  path: string,
  { file, fileIndex, from, to }: WimPart,
  sink: RecordSink,
  progress?: (fraction: number) => void,
): Promise<PartReading> {
  const reader =
    file.layout.format === 'csv' ? new CsvReader(file.layout, file.site) : new TmgReader(file.layout);
  const record = new WimRecord();
  const reading: PartReading = { lines: 0, problems: [] };
  const size = file.gzip ? file.size : (to ?? file.size) - from;
  await forEachLine(
    { ...file, path },
    { from, to: to ?? Infinity },
    (bytes, start, end, position) => {
      reading.lines++;
      const fault = start === end ? 'skip' : reader.read(bytes, start, end, record);
      if (fault === undefined) {
        record.serial = fileIndex * SERIALS_PER_FILE + position;
        sink.add(record);
      } else if (fault !== 'skip') {
        sink.addUnreadable();
        if (reading.problems.length < LISTED_PROBLEMS)
          reading.problems.push({ file: file.name, row: reading.lines, ...fault });
      }
    },
    (bytesRead) => progress?.(Math.min(1, bytesRead / size)),
  );
  return reading;
}
