import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database } from '../database/database';
import { Metrics } from '../operations/metrics';
import { type AuditEvent, type Facts, factsOf } from './audit-event';
import { ChainWriter } from './chain-writer';

@Injectable()
export class AuditService {
  private readonly waiting = new WeakMap<EntityManager, Facts[]>();

  constructor(
    private readonly database: Database,
    private readonly chain: ChainWriter,
    private readonly metrics: Metrics,
  ) {}

  /** Call it inside the change's transaction, so that both are stored or neither. */
  record(event: AuditEvent): Promise<void> {
    const facts = factsOf(event);
    return this.database.write(async (manager) => {
      this.database.afterCommit(() => this.metrics.changes.inc({ action: facts.action }));
      const waiting = this.waiting.get(manager);
      if (waiting) return void waiting.push(facts);
      // Written last and together: the chain is locked briefly, and signed once a transaction.
      const batch = [facts];
      this.waiting.set(manager, batch);
      await this.database.beforeCommit(() => {
        this.waiting.delete(manager);
        return this.chain.append(batch);
      });
    });
  }
}
