import { Global, Module, type NestModule, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost, ModuleRef } from '@nestjs/core';
import type { ExpressAdapter } from '@nestjs/platform-express';
import compression from 'compression';
import { ErrorPages } from '../../http/error-pages';
import { packagePath } from '../../package-root';
import { Pages } from './pages';

@Global()
@Module({ providers: [Pages], exports: [Pages] })
export class PagesModule implements NestModule, OnModuleInit {
  constructor(
    private readonly pages: Pages,
    private readonly host: HttpAdapterHost<ExpressAdapter>,
    private readonly modules: ModuleRef,
  ) {}

  configure(): void {
    // Pages stay uncompressed: their length could give away a token that they hold.
    this.host.httpAdapter.use('/assets', compression());
    this.host.httpAdapter.useStaticAssets(packagePath('dist', 'public'), {
      prefix: '/assets',
      index: false,
      redirect: false,
      setHeaders: (response: { setHeader(name: string, value: string): void }, path: string) =>
        response.setHeader('Cache-Control', path.endsWith('.woff2') ? 'public, max-age=604800' : 'no-cache'),
    });
  }

  onModuleInit(): void {
    this.modules
      .get(ErrorPages, { strict: false })
      .use((problem, _request, response) => this.pages.send(response, 'shared/error', { problem }));
  }
}
