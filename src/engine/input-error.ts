/** Where a fault lies: a cell of a file, or a field of a request such as `axles.2.weight`. */
export interface Place {
  file?: string;
  row?: number;
  column?: string;
  field?: string;
}

export interface InputProblem extends Place {
  message: string;
}

export function describeProblem({ file, row, column, field, message }: InputProblem): string {
  const place = [file, row === undefined ? undefined : `row ${row}`, column ? `column ${column}` : field];
  const named = place.filter(Boolean).join(', ');
  return named ? `${named}: ${message}` : message;
}

/** Input that a user can correct. Commands exit 2 on it, and the service answers 4xx. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: readonly InputProblem[];

  constructor(problems: InputProblem | readonly InputProblem[]) {
    const list = 'message' in problems ? [problems] : problems;
    super(list.map(describeProblem).join('\n'));
    this.problems = list;
  }
}

export function refuseIfAny(problems: readonly InputProblem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}
