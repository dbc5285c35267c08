import { InputError, type InputProblem } from '../engine/input-error';
import { FILE_LIMITS } from './file-limits';

export interface SkippedRow {
  row: number;
  reason: string;
}

/** What a file may leave out altogether. An import then keeps what is stored, and not the default. */
export const OMISSIBLE = ['status', 'adtt', 'note'] as const;
export type Omissible = (typeof OMISSIBLE)[number];

/** What reading a file has found. Problems are gathered, so that one refusal names every bad row. */
export class Report {
  readonly skipped: SkippedRow[] = [];
  omitted: Omissible[] = [];
  /** The share of the file read so far. */
  progress = 0;
  private readonly warned = new Set<string>();
  private readonly problems = new Map<string, InputProblem>();
  private unlisted = 0;

  constructor(readonly file: string) {}

  get failed(): boolean {
    return this.problems.size > 0;
  }

  get warnings(): string[] {
    return [...this.warned];
  }

  warn(message: string): void {
    this.warned.add(message);
  }

  /** A cell keeps its first problem: one that cannot be read also fails every later check. */
  add(problem: InputProblem): void {
    const { row, column, field, message } = problem;
    const key = row !== undefined && column ? `${row}/${column}` : `${row}/${field}/${message}`;
    if (this.problems.has(key)) return;
    if (this.problems.size < FILE_LIMITS.listedProblems)
      this.problems.set(key, { file: this.file, ...problem });
    else this.unlisted++;
  }

  /** The refusal for a problem that ends the reading, with those found before it. */
  refusal(last?: InputProblem): InputError {
    if (last) this.add(last);
    const problems = [...this.problems.values()].sort((one, other) => (one.row ?? 0) - (other.row ?? 0));
    if (this.unlisted > 0) {
      problems.push({ file: this.file, message: 'More problems follow. Correct these and try again.' });
    }
    return new InputError(problems);
  }

  refuseIfFailed(): void {
    if (this.failed) throw this.refusal();
  }
}
