import { Injectable, NotFoundException } from '@nestjs/common';
import { Between, type EntityManager, type FindOptionsWhere, MoreThanOrEqual } from 'typeorm';
import { Database } from '../database/database';
import { fetchPage, mapPage, type Page } from '../http/paging';
import { addDays, Calendar } from '../settings/calendar';
import { Settings } from '../settings/settings';
import { AuditEntry } from './audit-entry.entity';
import { type AuditEntryView, type AuditQuery, viewOfEntry } from './audit.dto';
import { type Verification, verifyChain } from './verify-chain';

const LAST_SEQUENCE = 2 ** 31 - 1;

/** Reads the audit log. */
@Injectable()
export class AuditLog {
  constructor(
    private readonly database: Database,
    private readonly calendar: Calendar,
    private readonly settings: Settings,
  ) {}

  search(query: AuditQuery): Promise<Page<AuditEntryView>> {
    const { actor, action, subject, from, to } = query;
    return this.database.read(async (manager) => {
      const where: FindOptionsWhere<AuditEntry> = {
        ...(actor && { actorName: actor }),
        ...(action && { action }),
        ...(subject && { subject }),
      };
      if (from || to) {
        const first = from ? await this.firstOn(manager, from) : 0;
        const end =
          to && to < this.calendar.today() ? await this.firstOn(manager, addDays(to, 1)) : LAST_SEQUENCE;
        where.sequence = Between(first, end - 1);
      }
      const page = await fetchPage(query, (window) =>
        manager.find(AuditEntry, { where, order: { sequence: 'DESC' }, ...window }),
      );
      return mapPage(page, viewOfEntry);
    });
  }

  async get(sequence: string): Promise<AuditEntryView> {
    const entry =
      /^\d{1,9}$/.test(sequence) &&
      (await this.database.read((manager) => manager.findOneBy(AuditEntry, { sequence: Number(sequence) })));
    if (!entry) throw new NotFoundException('There is no such audit entry.');
    return viewOfEntry(entry);
  }

  /** Each action in the log. It steps along the index, where DISTINCT would read every entry. */
  async actions(): Promise<string[]> {
    const rows = await this.database.read((manager) =>
      manager.query<{ action: string }[]>(
        `WITH RECURSIVE seen (action) AS (
           SELECT MIN(action) FROM audit_entries
           UNION ALL
           SELECT (SELECT MIN(action) FROM audit_entries WHERE action > seen.action) FROM seen WHERE action IS NOT NULL
         ) SELECT action FROM seen WHERE action IS NOT NULL`,
      ),
    );
    return rows.map(({ action }) => action);
  }

  verify(): Promise<Verification> {
    return verifyChain(this.database, this.settings);
  }

  /** Days become a range of entries, which every index of the log is ordered by. */
  private async firstOn(manager: EntityManager, day: string): Promise<number> {
    const where = { at: MoreThanOrEqual(this.calendar.startOf(day)) };
    const [first] = await manager.find(AuditEntry, { where, order: { at: 'ASC', sequence: 'ASC' }, take: 1 });
    return first?.sequence ?? LAST_SEQUENCE;
  }
}
