import { type ArgumentsHost, Catch, type ExceptionFilter, Logger } from '@nestjs/common';
import type { Request, Response } from 'express';
import { StaleForm } from './csrf';
import { ErrorPages } from './error-pages';
import { problemFrom } from './problem';
import { TooManyRequests } from './rate-counters';
import { changesNothing, isApiRequest } from './request-kind';

function sendToSignIn(request: Request, response: Response): void {
  const partial = request.get('HX-Request') !== undefined;
  const canReturn = changesNothing(request) && !partial && request.originalUrl !== '/';
  const address = canReturn ? `/sign-in?next=${encodeURIComponent(request.originalUrl)}` : '/sign-in';
  if (partial) response.status(401).set('HX-Redirect', address).end();
  else response.redirect(303, address);
}

/** Answers every failure: with problem details for a program, and with a page for a person. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  private readonly logger = new Logger('Request');

  constructor(private readonly pages: ErrorPages) {}

  async catch(error: unknown, host: ArgumentsHost): Promise<void> {
    const request = host.switchToHttp().getRequest<Request>();
    const response = host.switchToHttp().getResponse<Response>();
    const problem = problemFrom(error);
    if (problem.status >= 500) this.logger.error(`Request ${response.get('X-Request-Id')} failed.`, error);
    if (response.headersSent) return void response.destroy();
    // An upload that was refused is read to its end, or the client would see a reset and not the answer.
    request.resume();
    for (const header of ['Content-Disposition', 'Content-Type', 'Content-Length'])
      response.removeHeader(header);
    response.status(problem.status);
    if (error instanceof TooManyRequests) response.set('Retry-After', String(error.retryAfterSeconds));
    if (!isApiRequest(request)) {
      try {
        const sessionEnded = problem.status === 401 || error instanceof StaleForm;
        if (sessionEnded && this.pages.holdForm?.(request, response)) return;
        if (problem.status === 401) return sendToSignIn(request, response);
        if (this.pages.render) return await this.pages.render(problem, request, response);
      } catch (failure) {
        this.logger.error('The error page could not be shown.', failure);
      }
    }
    if (problem.status === 401) response.set('WWW-Authenticate', 'Bearer');
    response.type('application/problem+json').json(problem);
  }
}
