import { Global, Module } from '@nestjs/common';
import { APP_FILTER, APP_PIPE } from '@nestjs/core';
import { ErrorPages } from './error-pages';
import { OpenApiController } from './openapi.controller';
import { ProblemFilter } from './problem.filter';
import { RateCounters } from './rate-counters';
import { RequestLimiter } from './request-limiter';
import { InputPipe } from './validation';

@Global()
@Module({
  controllers: [OpenApiController],
  providers: [
    ErrorPages,
    RateCounters,
    RequestLimiter,
    { provide: APP_FILTER, useClass: ProblemFilter },
    { provide: APP_PIPE, useClass: InputPipe },
  ],
  exports: [ErrorPages, RateCounters],
})
export class HttpModule {}
