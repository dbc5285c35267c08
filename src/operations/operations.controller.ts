import { Controller, Get, Res } from '@nestjs/common';
import { ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { AnyCredential, Public } from '../accounts/access';
import { Database } from '../database/database';
import { CertificateWatch } from './certificate-watch';
import { Metrics } from './metrics';

@ApiTags('Operations')
@Controller()
export class OperationsController {
  constructor(
    private readonly database: Database,
    private readonly metrics: Metrics,
    private readonly certificate: CertificateWatch,
  ) {}

  @Get('health')
  @Public()
  @ApiOperation({ summary: 'Whether the process is running' })
  health(): { status: string } {
    return { status: 'ok' };
  }

  @Get('ready')
  @Public()
  @ApiOperation({ summary: 'Whether the server can reach its database; 503 if not' })
  async ready(): Promise<{ status: string; warning?: string }> {
    await this.database.read((manager) => manager.query('SELECT 1'));
    // An expired certificate leaves the server ready: permits in force must still be checked.
    return { status: 'ready', warning: this.certificate.warning() };
  }

  @Get('metrics')
  @AnyCredential()
  @ApiOperation({ summary: "This server's metrics, for Prometheus" })
  @ApiProduces('text/plain')
  async scrape(@Res() response: Response): Promise<void> {
    const { registry } = this.metrics;
    response.type(registry.contentType).end(await registry.metrics());
  }
}
