/** A composite steel girder on a simple span. Dead load moments are in kip-ft. */
export interface ReferenceBridge {
  span: number;
  spacing: number;
  dc1: number;
  dc2: number;
  dw: number;
}

/** The 25 bridges that the method was calibrated on (Ghosn, Sivakumar and Miao 2011, Table 2.1). */
export const REFERENCE_BRIDGES: readonly ReferenceBridge[] = [
  { span: 40, spacing: 4, dc1: 14, dc2: 109, dw: 21 },
  { span: 40, spacing: 6, dc1: 15, dc2: 149, dw: 32 },
  { span: 40, spacing: 8, dc1: 20, dc2: 185, dw: 43 },
  { span: 40, spacing: 10, dc1: 23, dc2: 231, dw: 54 },
  { span: 40, spacing: 12, dc1: 27, dc2: 284, dw: 64 },
  { span: 60, spacing: 4, dc1: 39, dc2: 245, dw: 49 },
  { span: 60, spacing: 6, dc1: 48, dc2: 335, dw: 73 },
  { span: 60, spacing: 8, dc1: 70, dc2: 414, dw: 97 },
  { span: 60, spacing: 10, dc1: 84, dc2: 521, dw: 122 },
  { span: 60, spacing: 12, dc1: 103, dc2: 639, dw: 146 },
  { span: 100, spacing: 4, dc1: 329, dc2: 681, dw: 135 },
  { span: 100, spacing: 6, dc1: 361, dc2: 931, dw: 203 },
  { span: 100, spacing: 8, dc1: 386, dc2: 1150, dw: 270 },
  { span: 100, spacing: 10, dc1: 407, dc2: 1447, dw: 337 },
  { span: 100, spacing: 12, dc1: 458, dc2: 1775, dw: 405 },
  { span: 120, spacing: 4, dc1: 502, dc2: 981, dw: 194 },
  { span: 120, spacing: 6, dc1: 607, dc2: 1341, dw: 292 },
  { span: 120, spacing: 8, dc1: 650, dc2: 1656, dw: 389 },
  { span: 120, spacing: 10, dc1: 681, dc2: 2083, dw: 486 },
  { span: 120, spacing: 12, dc1: 773, dc2: 2556, dw: 583 },
  { span: 200, spacing: 4, dc1: 2780, dc2: 2725, dw: 540 },
  { span: 200, spacing: 6, dc1: 3303, dc2: 3725, dw: 810 },
  { span: 200, spacing: 8, dc1: 3790, dc2: 4600, dw: 1080 },
  { span: 200, spacing: 10, dc1: 4190, dc2: 5788, dw: 1350 },
  { span: 200, spacing: 12, dc1: 4875, dc2: 7100, dw: 1620 },
];
