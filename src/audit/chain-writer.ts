import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { SYSTEM } from '../accounts/actor';
import { Database } from '../database/database';
import { KeyStore } from '../letters/keys/key-store';
import { Calendar } from '../settings/calendar';
import { Settings } from '../settings/settings';
import { AuditEntry } from './audit-entry.entity';
import { type Facts, factsOf } from './audit-event';
import { AuditHead } from './audit-head.entity';
import { BREAK_FOUND, hashOf, type Link } from './chain';
import { checkHeads, lastLink, signedText } from './heads';
import { Witness } from './witness';

const ROWS_AT_ONCE = 500;

@Injectable()
export class ChainWriter implements OnModuleInit {
  private readonly logger = new Logger('Audit');
  private readonly witness: Witness;

  constructor(
    private readonly database: Database,
    private readonly calendar: Calendar,
    private readonly keys: KeyStore,
    settings: Settings,
  ) {
    this.witness = new Witness(settings);
  }

  async onModuleInit(): Promise<void> {
    const kept = this.keys.trustedCertificates().map(({ fingerprint256 }) => fingerprint256);
    const heads = await this.database.read((manager) => manager.find(AuditHead));
    if (heads.every(({ fingerprint }) => kept.includes(fingerprint))) return;
    this.logger.warn(
      'This database has been used with a signing key that the data folder lacks, so letters signed with it do not verify here. Give every server and worker the same keys folder.',
    );
  }

  append(batch: Facts[]): Promise<void> {
    return this.database.locked('audit', async (manager) => {
      let last = await lastLink(manager);
      const at = this.calendar.now();
      const entries = [...(await this.breakBefore(manager, last)), ...batch].map((facts) => {
        const entry = { ...facts, sequence: last.sequence + 1, at, previousHash: last.hash };
        last = { sequence: entry.sequence, hash: hashOf(entry) };
        return { ...entry, hash: last.hash };
      });
      for (let i = 0; i < entries.length; i += ROWS_AT_ONCE) {
        await manager.insert(AuditEntry, entries.slice(i, i + ROWS_AT_ONCE));
      }
      const signature = await this.keys.signBytes(signedText(last));
      await manager.upsert(
        AuditHead,
        { ...last, fingerprint: this.keys.signingCertificate.fingerprint256, signature },
        ['fingerprint'],
      );
      this.database.afterCommit(() => this.witness.keep(last));
    });
  }

  /** A new signature would hide that the log was cut short or rewritten, so that is put on record first. */
  private async breakBefore(manager: EntityManager, last: Link): Promise<Facts[]> {
    const { problems } = await checkHeads(manager, last, [this.keys.signingCertificate], this.witness.read());
    if (problems.length === 0) return [];
    const found = problems.map(({ message }) => message).join(' ');
    this.logger.error(`The audit log has been altered. ${found}`);
    return [factsOf({ actor: SYSTEM, action: BREAK_FOUND, subject: 'audit log', after: found })];
  }
}
