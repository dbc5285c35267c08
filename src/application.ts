import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { AppModule } from './app.module';
import { addMiddleware } from './http/middleware';
import { JsonLogger } from './operations/json-logger';
import { Settings } from './settings/settings';
import { type Environment, readEnvironment } from './settings/variables';

/** The whole service, started but not listening. */
export async function createApplication(settings: Settings): Promise<NestExpressApplication> {
  const logger = new JsonLogger(settings.logLevel);
  const app = await NestFactory.create<NestExpressApplication>(AppModule.with(settings), {
    logger,
    abortOnError: false,
    bodyParser: false,
  });
  try {
    addMiddleware(app, logger);
    return await app.init();
  } catch (error) {
    await app.close();
    throw error;
  }
}

/** For a command that needs the services. It takes no jobs and logs only faults, unless `overrides` say so. */
export async function withApplication<T>(
  work: (app: NestExpressApplication) => Promise<T>,
  overrides: Environment = {},
): Promise<T> {
  const app = await createApplication(
    new Settings({
      SPANCHECK_LOG_LEVEL: 'warn',
      ...readEnvironment(),
      SPANCHECK_RUN_JOBS: 'false',
      ...overrides,
    }),
  );
  try {
    return await work(app);
  } finally {
    await app.close();
  }
}
