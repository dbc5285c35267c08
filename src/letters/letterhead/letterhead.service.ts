import { createHash } from 'node:crypto';
import { ConflictException, Injectable } from '@nestjs/common';
import type { Actor } from '../../accounts/actor';
import { AuditService } from '../../audit/audit.service';
import { Database } from '../../database/database';
import { Settings } from '../../settings/settings';
import { defaultLetterhead, type Letterhead } from './letterhead';
import { LetterheadVersion } from './letterhead-version.entity';

export interface StoredLetterhead extends Letterhead {
  /** 0 until one is saved. */
  version: number;
}

export interface LetterheadChange extends Omit<Letterhead, 'logo'> {
  /** The version that was edited. If it is given and no longer in force, the change is refused. */
  version?: number;
  /** Absent keeps the logo, and null removes it. */
  logo?: Uint8Array | null;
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

  save({ version, logo, ...text }: LetterheadChange, actor: Actor): Promise<StoredLetterhead> {
    return this.database.locked('letterhead', async (manager) => {
      const before = await this.current();
      if (version !== undefined && version !== before.version) {
        throw new ConflictException(
          'Someone else has changed the letterhead. Look at their version, then save again.',
        );
      }
      const kept = logo === undefined ? before.logo : (logo ?? undefined);
      const after = { ...text, logo: kept, version: before.version + 1 };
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
