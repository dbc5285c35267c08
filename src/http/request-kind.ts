import type { Request } from 'express';

export const API_PATH = /^\/(api|health|ready|metrics)([/?]|$)/i;

/** A request from a program, which is answered with problem details and never with a page. */
export const isApiRequest = ({ originalUrl }: Request): boolean => API_PATH.test(originalUrl);

/** Static files and probes: the same for everyone, and not counted against a rate limit. */
export const isRoutineRequest = ({ originalUrl }: Request): boolean =>
  /^\/(assets\/|(health|ready|favicon\.ico)(\?|$))/.test(originalUrl);

export const changesNothing = ({ method }: Request): boolean => ['GET', 'HEAD', 'OPTIONS'].includes(method);
