import { createHash } from 'node:crypto';
import { ConflictException, Injectable } from '@nestjs/common';
import type { Actor } from '../../accounts/actor';
import { AuditService } from '../../audit/audit.service';
import { Database } from '../../database/database';
import { Settings } from '../../settings/settings';
import { defaultLetterhead, type Letterhead } from './letterhead';
import { LetterheadVersion } from './letterhead-version.entity';
import type { SaveLetterheadDto } from './letterhead.dto';
import { preparedLogo } from './logo';

export interface StoredLetterhead extends Letterhead {
  /** 0 until one is saved. */
  version: number;
}

function audited({ logo, ...text }: StoredLetterhead): object {
  return { ...text, logoSha256: logo ? createHash('sha256').update(logo).digest('hex') : null };
}

@Injectable()
export class LetterheadService {
  constructor(
    private readonly database: Database,
    private readonly audit: AuditService,
    private readonly settings: Settings,
  ) {}

  async current(): Promise<StoredLetterhead> {
    const [stored] = await this.database.read((manager) =>
      manager.find(LetterheadVersion, { order: { version: 'DESC' }, take: 1 }),
    );
    if (!stored) return { ...defaultLetterhead(this.settings), version: 0 };
    return { ...stored, logo: stored.logo ?? undefined };
  }

  async save(change: SaveLetterheadDto, actor: Actor): Promise<StoredLetterhead> {
    const { version, logo, agencyName, address = '', contact = '', signatoryTitle } = change;
    const newLogo = typeof logo === 'string' ? preparedLogo(Buffer.from(logo, 'base64')) : undefined;
    return this.database.locked('letterhead', async (manager) => {
      const before = await this.current();
      if (version !== undefined && version !== before.version) {
        throw new ConflictException(
          'Someone else has changed the letterhead. Load it again before you save.',
        );
      }
      const kept = logo === undefined ? before.logo : newLogo;
      const after = { agencyName, address, contact, signatoryTitle, logo: kept, version: before.version + 1 };
      await manager.insert(LetterheadVersion, { ...after, logo: kept ? Buffer.from(kept) : null });
      await this.audit.record({
        actor,
        action: 'letterhead.updated',
        subject: 'letterhead',
        before: audited(before),
        after: audited(after),
      });
      return after;
    });
  }
}
