import type { PostingStudy } from '../posting';

export interface PrintedPosting {
  name: string;
  study: PostingStudy;
  /** A row for each span from 40 to 200 ft, and a column for each rating factor from 0.3 to 1. */
  kip: number[][];
}

/** As printed in Ghosn, Sivakumar and Miao 2011, Table 3.11. */
export const NY_POSTING_WEIGHTS: PrintedPosting[] = [
  {
    name: 'case 1',
    study: { line: 'single-unit', loading: 'two-lanes', loadFactor: 1.35, adtt: 100 },
    kip: [
      [8, 14, 20, 27, 33, 39, 45, 51],
      [10, 16, 22, 28, 34, 40, 46, 52],
      [14, 20, 26, 31, 37, 42, 48, 53],
      [16, 21, 27, 32, 38, 43, 48, 53],
      [25, 31, 36, 41, 47, 52, 57, 62],
    ],
  },
  {
    name: 'case 2',
    study: { line: 'single-unit', loading: 'two-lanes', loadFactor: 1.65, adtt: 100 },
    kip: [
      [12, 20, 27, 35, 42, 50, 57, 64],
      [14, 21, 29, 36, 43, 50, 58, 65],
      [18, 25, 32, 39, 45, 52, 59, 65],
      [19, 26, 33, 39, 46, 52, 59, 65],
      [29, 35, 42, 48, 55, 61, 67, 73],
    ],
  },
  {
    name: 'case 3',
    study: { line: 'semi-trailer', loading: 'two-lanes', loadFactor: 1.35, adtt: 100 },
    kip: [
      [15, 23, 30, 38, 46, 53, 61, 68],
      [16, 24, 31, 39, 47, 54, 62, 69],
      [20, 27, 35, 42, 49, 57, 64, 71],
      [21, 28, 36, 43, 50, 57, 64, 71],
      [33, 41, 48, 55, 62, 69, 76, 80],
    ],
  },
  {
    name: 'case 4',
    study: { line: 'semi-trailer', loading: 'two-lanes', loadFactor: 1.65, adtt: 100 },
    kip: [
      [20, 29, 39, 48, 57, 67, 76, 80],
      [21, 31, 40, 49, 58, 68, 77, 80],
      [25, 34, 43, 52, 61, 69, 78, 80],
      [26, 35, 44, 53, 61, 70, 78, 80],
      [38, 47, 56, 64, 73, 80, 80, 80],
    ],
  },
  {
    name: 'case 5',
    study: { line: 'single-unit', loading: 'one-lane-of-two', loadFactor: 1.65, adtt: 100 },
    kip: [
      [7, 13, 19, 25, 30, 36, 41, 47],
      [9, 15, 20, 26, 31, 37, 42, 47],
      [14, 19, 25, 30, 35, 40, 46, 51],
      [16, 22, 27, 33, 38, 44, 49, 55],
      [25, 31, 37, 42, 48, 53, 58, 64],
    ],
  },
  {
    name: 'case 6',
    study: { line: 'semi-trailer', loading: 'one-lane-of-two', loadFactor: 1.65, adtt: 100 },
    kip: [
      [11, 18, 26, 34, 41, 48, 56, 63],
      [12, 20, 27, 35, 42, 49, 56, 63],
      [18, 25, 32, 40, 47, 54, 61, 68],
      [21, 28, 36, 43, 51, 58, 66, 73],
      [33, 41, 48, 56, 63, 71, 78, 80],
    ],
  },
  {
    name: 'case 7',
    study: { line: 'single-unit', loading: 'one-lane', loadFactor: 2.2, adtt: 100 },
    kip: [
      [8, 14, 20, 26, 32, 38, 44, 50],
      [10, 16, 21, 27, 33, 39, 44, 50],
      [14, 20, 25, 31, 36, 41, 47, 52],
      [16, 21, 27, 32, 37, 43, 48, 53],
      [25, 30, 36, 41, 46, 52, 57, 62],
    ],
  },
  {
    name: 'case 8',
    study: { line: 'semi-trailer', loading: 'one-lane', loadFactor: 2.2, adtt: 100 },
    kip: [
      [12, 20, 28, 36, 44, 51, 59, 67],
      [13, 21, 29, 37, 44, 52, 59, 66],
      [18, 26, 33, 40, 48, 55, 62, 69],
      [20, 28, 35, 42, 50, 57, 64, 71],
      [33, 40, 47, 55, 62, 69, 76, 80],
    ],
  },
];

/** Table 3.12. */
export const NY_BUSY_POSTING_WEIGHTS: PrintedPosting[] = [
  {
    name: 'two lanes',
    study: { line: 'semi-trailer', loading: 'one-lane-of-two', loadFactor: 1.95, adtt: 5000 },
    kip: [
      [14, 22, 30, 37, 45, 52, 60, 68],
      [14, 22, 30, 38, 45, 53, 60, 68],
      [18, 26, 34, 42, 49, 57, 64, 72],
      [21, 29, 37, 45, 53, 61, 69, 77],
      [32, 40, 48, 56, 64, 72, 80, 80],
    ],
  },
  {
    name: 'one lane',
    study: { line: 'semi-trailer', loading: 'one-lane', loadFactor: 2.65, adtt: 5000 },
    kip: [
      [16, 24, 32, 41, 49, 57, 65, 73],
      [16, 24, 33, 41, 49, 57, 65, 73],
      [19, 28, 36, 44, 51, 59, 67, 75],
      [21, 29, 37, 45, 53, 61, 68, 76],
      [32, 40, 48, 56, 64, 71, 79, 80],
    ],
  },
];
