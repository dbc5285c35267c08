import { randomUUID } from 'node:crypto';
import { Inject, NotFoundException } from '@nestjs/common';
import type { Actor } from '../../accounts/actor';
import { AuditService } from '../../audit/audit.service';
import { Database } from '../../database/database';
import { escapeLike } from '../../database/like';
import { LIMITS } from '../../engine/limits';
import { TextField } from '../../http/fields';
import { fetchPage, mapPage, type Page, PageQuery } from '../../http/paging';
import { validateInput } from '../../http/validation';
import { SavedItem } from './saved-item.entity';

export class SavedQuery extends PageQuery {
  @TextField(LIMITS.nameLength, { optional: true, description: 'Part of the name.' })
  q?: string;
}

export type Saved<Content> = Content & { id: string };

/** Named things that the whole office shares. A decision copies what it uses, so changing one changes none. */
export abstract class SavedItems<Content extends { name: string }> {
  @Inject(Database) private readonly database!: Database;
  @Inject(AuditService) private readonly audit!: AuditService;

  protected abstract readonly kind: SavedItem['kind'];
  protected abstract read(body: unknown): Content | Promise<Content>;

  async list(query: unknown = {}): Promise<Page<Saved<Content>>> {
    const { q = '', ...paging } = validateInput(SavedQuery, query);
    const page = await this.database.read((manager) => {
      const matching = manager
        .createQueryBuilder(SavedItem, 'item')
        .where({ kind: this.kind })
        .andWhere("item.lowerName LIKE :pattern ESCAPE '\\'", {
          pattern: `%${escapeLike(q.toLowerCase())}%`,
        });
      return fetchPage(
        paging,
        ({ skip, take }) => matching.clone().orderBy('item.lowerName').offset(skip).limit(take).getMany(),
        () => matching.getCount(),
      );
    });
    return mapPage(page, (item) => this.view(item));
  }

  async get(id: string): Promise<Saved<Content>> {
    const item = await this.database.read((manager) => manager.findOneBy(SavedItem, { id, kind: this.kind }));
    if (!item) throw new NotFoundException(`There is no such saved ${this.kind}.`);
    return this.view(item);
  }

  /** Replaces one of the same name. */
  async save(body: unknown, actor: Actor): Promise<Saved<Content>> {
    const content = await this.read(body);
    const place = { kind: this.kind, lowerName: content.name.toLowerCase() };
    return this.database.locked('saved-items', async (manager) => {
      const earlier = await manager.findOneBy(SavedItem, place);
      const item: SavedItem = { ...place, id: earlier?.id ?? randomUUID(), content };
      await manager.upsert(SavedItem, item, ['id']);
      const change = { subject: content.name, before: earlier?.content, after: content };
      await this.audit.record({ actor, action: `saved-${this.kind}.saved`, ...change });
      return this.view(item);
    });
  }

  remove(id: string, actor: Actor): Promise<void> {
    return this.database.locked('saved-items', async (manager) => {
      const before = await this.get(id);
      await manager.delete(SavedItem, { id });
      await this.audit.record({ actor, action: `saved-${this.kind}.removed`, subject: before.name, before });
    });
  }

  private view({ id, content }: SavedItem): Saved<Content> {
    return { id, ...(content as Content) };
  }
}
