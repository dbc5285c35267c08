import { Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

/** This process's Prometheus metrics. A label must never hold a user's text. */
@Injectable()
export class Metrics {
  readonly registry = new Registry();

  readonly requests = new Histogram({
    name: 'spancheck_http_request_duration_seconds',
    help: 'Time to answer a request, by route and status.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 10, 60],
    registers: [this.registry],
  });

  readonly changes = new Counter({
    name: 'spancheck_changes_total',
    help: 'Changes that this process stored, by their action in the audit log.',
    labelNames: ['action'],
    registers: [this.registry],
  });

  /** A value that is read at each scrape. One that cannot be read is NaN, and the others are still served. */
  gauge(name: string, help: string, read: () => number | Promise<number>): void {
    new Gauge({
      name,
      help,
      registers: [this.registry],
      async collect() {
        this.set(
          await Promise.resolve()
            .then(read)
            .catch(() => NaN),
        );
      },
    });
  }

  watchProcess(): void {
    collectDefaultMetrics({ register: this.registry });
  }
}
