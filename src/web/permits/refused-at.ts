import { describeProblem, InputError, type InputProblem } from '../../engine/input-error';

/** Shows a service's refusal at one field of the permit form, whose names are not the service's. */
export async function refusedAt<T>(
  field: string,
  work: Promise<T>,
  describe = ({ message }: InputProblem): string => message,
): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ field, message: describe(problem) })));
  }
}

/** The same for a file or pasted text, whose problems keep their row and column. */
export function placedAt<T>(field: string, work: Promise<T>): Promise<T> {
  return refusedAt(field, work, (problem) =>
    describeProblem({ ...problem, file: undefined }).replace(/^row/, 'Row'),
  );
}
