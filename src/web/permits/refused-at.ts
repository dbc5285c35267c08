import { InputError } from '../../engine/input-error';

/** Shows a service's refusal at one field of the permit form, whose names are not the service's. */
export async function refusedAt<T>(field: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map(({ message }) => ({ field, message })));
  }
}
