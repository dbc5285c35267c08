import type { NestExpressApplication } from '@nestjs/platform-express';
import cookieParser from 'cookie-parser';
import type { NextFunction, Request, Response } from 'express';
import { visitorOf } from '../accounts/access';
import { Authenticator, unknownSender } from '../accounts/authenticator';
import { InputError } from '../engine/input-error';
import type { JsonLogger } from '../operations/json-logger';
import { Metrics } from '../operations/metrics';
import { Settings } from '../settings/settings';
import { observeRequests } from './observe-requests';
import { describeApi } from './openapi';
import { OpenApiController } from './openapi.controller';
import { isRoutineRequest } from './request-kind';
import { RequestLimiter } from './request-limiter';
import { securityHeaders } from './security-headers';

const MOST_FORM_FIELDS = 20_000;

/** What every request passes through, in order, before the access guard and its route. */
export function addMiddleware(app: NestExpressApplication, logger: JsonLogger): void {
  const settings = app.get(Settings);
  const authenticator = app.get(Authenticator);
  const limiter = app.get(RequestLimiter);
  app.get(OpenApiController).describe = () => describeApi(app);
  app.set('trust proxy', settings.trustProxy);
  app.use(observeRequests(logger, app.get(Metrics)), securityHeaders(settings), cookieParser());
  app.use(async (request: Request, response: Response, next: NextFunction) => {
    if (!isRoutineRequest(request)) {
      response.setHeader('Cache-Control', 'no-store');
      const visitor = Object.assign(visitorOf(response), await authenticator.identify(request));
      await limiter.admit(visitor.actor, request.ip);
      // Refused before its body is read, and whether or not there is such a route.
      if (!visitor.actor && request.path.startsWith('/api/v1/')) throw unknownSender(request);
    }
    if (request.url.includes('%00'))
      throw new InputError({ message: 'The address contains a null character.' });
    next();
  });
  app.useBodyParser('json', { limit: settings.maxBodyBytes });
  app.useBodyParser('urlencoded', {
    limit: settings.maxBodyBytes,
    extended: true,
    parameterLimit: MOST_FORM_FIELDS,
  });
}
