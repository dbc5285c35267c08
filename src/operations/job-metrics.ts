import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Database } from '../database/database';
import { Job } from '../jobs/job.entity';
import { Metrics } from './metrics';

@Injectable()
export class JobMetrics implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly metrics: Metrics,
  ) {}

  onModuleInit(): void {
    for (const state of ['queued', 'running'] as const) {
      this.metrics.gauge(
        `spancheck_jobs_${state}`,
        `Jobs that are ${state}, in the whole installation.`,
        () => this.database.read((manager) => manager.countBy(Job, { state })),
      );
    }
  }
}
