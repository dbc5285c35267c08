export const MEGABYTE = 1024 * 1024;

/** The largest files that are read. The national inventory is about 260 MB. */
export const FILE_LIMITS = {
  bridgeFileBytes: 1024 * MEGABYTE,
  vehicleFileBytes: 5 * MEGABYTE,
  trackFileBytes: 25 * MEGABYTE,
  trackPoints: 250_000,
  trackMiles: 5000,
  /** JSON is parsed whole. */
  jsonBytes: 64 * MEGABYTE,
  unpackedWorkbookBytes: 400 * MEGABYTE,
  /** A workbook's shared text and styles are held in memory while its rows stream by. */
  heldWorkbookPartBytes: 64 * MEGABYTE,
  rowCharacters: MEGABYTE,
  columns: 1000,
  skippedRows: 1_000_000,
  listedProblems: 10_000,
} as const;

export function inMegabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE).toLocaleString('en-US')} MB`;
}
