import { STATUS_CODES } from 'node:http';
import { HttpException } from '@nestjs/common';
import { StorageError } from '../database/storage-error';
import { InputError, type InputProblem } from '../engine/input-error';

/** RFC 9457 problem details. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  detail: string;
  /** Each fault of the input, with its place. */
  errors?: readonly InputProblem[];
}

/** The errors of Express's own middleware. */
interface MiddlewareError extends Error {
  status?: number;
  limit?: number;
}

function problem(status: number, detail: string, errors?: readonly InputProblem[]): Problem {
  return { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, detail, errors };
}

export function problemFrom(error: unknown): Problem {
  if (error instanceof InputError) return problem(400, error.message, error.problems);
  if (error instanceof StorageError) return problem(503, `${error.message} Try again in a moment.`);
  if (error instanceof HttpException) return problem(error.getStatus(), error.message);
  const { status = 500, message, limit } = (error ?? {}) as MiddlewareError;
  if (status === 413 && limit) return problem(413, `The request is larger than the limit of ${limit} bytes.`);
  if (status >= 400 && status < 500) return problem(status, message);
  return problem(500, 'The request failed because of a fault in Spancheck. The server log has the cause.');
}
