import { Injectable } from '@nestjs/common';
import { type Actor, SYSTEM } from '../accounts/actor';
import { AuditService } from '../audit/audit.service';
import { Database } from '../database/database';
import { readBridgeFile } from '../formats/read-bridges';
import { packagePath } from '../package-root';
import { Calendar } from '../settings/calendar';
import { Settings } from '../settings/settings';
import { BridgeBulkWriter } from './bridge-bulk-writer';
import { appendVersions, idBatches, latestVersions } from './bridge-rows';
import { BridgeHead } from './bridge.entity';
import { BRIDGES_LOCK, nextStamp, readRegister, writeRegister } from './register';

const EXAMPLES = { example: true, retired: false };

/** The Missouri bridges, so that a new installation has something to decide on. */
@Injectable()
export class ExampleBridges {
  constructor(
    private readonly database: Database,
    private readonly writer: BridgeBulkWriter,
    private readonly audit: AuditService,
    private readonly calendar: Calendar,
    private readonly settings: Settings,
  ) {}

  /** Only the first start loads them, so examples that were removed stay removed. */
  async onServerStart(): Promise<void> {
    if (!(await this.database.read(readRegister)).examplesOffered) await this.offer();
    if (!this.settings.examples && (await this.count()) > 0) await this.remove(SYSTEM);
  }

  count(): Promise<number> {
    return this.database.read((manager) => manager.countBy(BridgeHead, EXAMPLES));
  }

  /** Retires them. Decisions made on them keep their copies. */
  remove(actor: Actor): Promise<{ removed: number }> {
    return this.database.locked(BRIDGES_LOCK, async (manager) => {
      const ids = (await manager.findBy(BridgeHead, EXAMPLES)).map(({ id }) => id);
      if (ids.length === 0) return { removed: 0 };
      const stamp = await nextStamp(manager);
      const retirement = {
        retired: true,
        order: null,
        savedAt: this.calendar.now(),
        savedBy: actor.name,
        reason: 'Examples removed',
      };
      for (const batch of idBatches(ids)) {
        const latest = [...(await latestVersions(manager, batch)).values()];
        await appendVersions(
          manager,
          latest.map(({ bridge, version }) => ({ ...retirement, bridge, version: version + 1 })),
          stamp,
        );
      }
      await this.audit.record({
        actor,
        action: 'examples.removed',
        subject: 'Example bridges',
        before: { ids },
      });
      return { removed: ids.length };
    });
  }

  private offer(): Promise<void> {
    return this.database.locked(BRIDGES_LOCK, async (manager) => {
      const { examplesOffered, stamp } = await readRegister(manager);
      // An agency that imported its own bridges before the first start needs no examples among them.
      if (this.settings.examples && !examplesOffered && stamp === 0) {
        const { bridges } = await readBridgeFile(packagePath('examples', 'missouri-bridges.csv'));
        await this.writer.write(bridges, { actor: SYSTEM, reason: 'Example bridges' });
      }
      await writeRegister(manager, { examplesOffered: true });
    });
  }
}
