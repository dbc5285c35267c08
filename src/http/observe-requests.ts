import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import { visitorOf } from '../accounts/access';
import type { JsonLogger } from '../operations/json-logger';
import type { Metrics } from '../operations/metrics';
import { isRoutineRequest } from './request-kind';

const CLIENT_LEFT = 499;

/** Logs and times each request by its route's pattern: the address itself may hold a token. */
export function observeRequests(logger: JsonLogger, metrics: Metrics): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    const { method, ip: address } = request;
    const given = request.get('X-Request-Id') ?? '';
    const requestId = /^[\w-]{8,64}$/.test(given) ? given : randomUUID();
    response.setHeader('X-Request-Id', requestId);
    response.once('close', () => {
      const elapsed = performance.now() - started;
      const route = String((request.route as { path?: string } | undefined)?.path ?? 'other');
      const status = response.headersSent ? response.statusCode : CLIENT_LEFT;
      const actor = visitorOf(response).actor?.id;
      metrics.requests.observe({ method, route, status }, elapsed / 1000);
      logger.request(
        { requestId, method, route, status, ms: Math.round(elapsed), actor, address },
        isRoutineRequest(request) && status < 500,
      );
    });
    next();
  };
}
