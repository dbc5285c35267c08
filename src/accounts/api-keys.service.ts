import { randomUUID } from 'node:crypto';
import { Injectable, NotFoundException } from '@nestjs/common';
import { IsNull } from 'typeorm';
import { AuditService } from '../audit/audit.service';
import { Database } from '../database/database';
import { fetchPage, mapPage, type Page, type PageQuery } from '../http/paging';
import { Calendar } from '../settings/calendar';
import { type Actor, inRoleOrder } from './actor';
import type { ApiKeyView, IssuedApiKey, NewApiKey } from './api-key.dto';
import { ApiKey } from './api-key.entity';
import { hashToken, newToken } from './secrets';

const PREFIX_LENGTH = 10;

const viewOf = ({ keyHash, ...view }: ApiKey): ApiKeyView => view;

@Injectable()
export class ApiKeysService {
  constructor(
    private readonly database: Database,
    private readonly audit: AuditService,
    private readonly calendar: Calendar,
  ) {}

  list(query: PageQuery): Promise<Page<ApiKeyView>> {
    return this.database.read(async (manager) => {
      const page = await fetchPage(
        query,
        (window) => manager.find(ApiKey, { order: { createdAt: 'DESC', id: 'ASC' }, ...window }),
        () => manager.count(ApiKey),
      );
      return mapPage(page, viewOf);
    });
  }

  create({ name, roles }: NewApiKey, actor: Actor): Promise<IssuedApiKey> {
    const key = `spk_${newToken()}`;
    const view = {
      id: randomUUID(),
      name,
      prefix: key.slice(0, PREFIX_LENGTH),
      roles: inRoleOrder(roles),
      createdAt: this.calendar.now(),
      createdBy: actor.name,
      revokedAt: null,
    };
    return this.database.write(async (manager) => {
      await manager.insert(ApiKey, { ...view, keyHash: hashToken(key) });
      await this.audit.record({ actor, action: 'api-key.created', subject: name, after: view });
      return { ...view, key };
    });
  }

  revoke(id: string, actor: Actor): Promise<ApiKeyView> {
    return this.database.locked('api-keys', async (manager) => {
      const stored = await manager.findOneBy(ApiKey, { id });
      if (!stored) throw new NotFoundException('There is no such API key.');
      const before = viewOf(stored);
      if (before.revokedAt) return before;
      const after = { ...before, revokedAt: this.calendar.now() };
      await manager.update(ApiKey, { id }, { revokedAt: after.revokedAt });
      await this.audit.record({ actor, action: 'api-key.revoked', subject: before.name, before, after });
      return after;
    });
  }

  async actorOf(key: string): Promise<Actor | undefined> {
    const found = await this.database.read((manager) =>
      manager.findOneBy(ApiKey, { keyHash: hashToken(key), revokedAt: IsNull() }),
    );
    return found ? { kind: 'api-key', id: found.id, name: found.name, roles: found.roles } : undefined;
  }
}
