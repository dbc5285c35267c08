import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { BridgeBulkWriter } from '../bridges/bridge-bulk-writer';
import { BridgesService } from '../bridges/bridges.service';
import { BRIDGES_LOCK } from '../bridges/register';
import { isEasier, sameBridge, settled } from '../bridges/revision';
import { Database } from '../database/database';
import { InputError } from '../engine/input-error';
import { describeChanges } from './describe-changes';
import { type ImportPreview, MOST_LISTED } from './import-preview.dto';
import { mergerFor } from './merge';
import { type Spool, spooledBatches, spooledBridges } from './spool';

type Progress = (share: number) => void;

const MOST_NAMED = 10;

function naming(ids: readonly string[], what: string): string[] {
  const more = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : '';
  return ids.length === 0 ? [] : [`${what}: ${ids.slice(0, MOST_NAMED).join(', ')}${more}.`];
}

/** Compares a file's bridges with the stored ones, and stores them all or not at all. */
@Injectable()
export class Importer {
  constructor(
    private readonly database: Database,
    private readonly bridges: BridgesService,
    private readonly writer: BridgeBulkWriter,
  ) {}

  async preview(file: string, spool: Spool, progress?: Progress): Promise<ImportPreview> {
    const changeStamp = await this.bridges.changeStamp();
    const merge = mergerFor(spool);
    const digest = createHash('sha256');
    const counts = { added: 0, changed: 0, unchanged: 0 };
    const lists: Pick<ImportPreview, 'additions' | 'changes'> = { additions: [], changes: [] };
    const [eased, held, revived]: string[][] = [[], [], []];
    for await (const batch of spooledBatches(spool)) {
      const found = await this.bridges.latestOfMany(batch.map(({ id }) => id));
      for (const incoming of batch) {
        const { id } = incoming;
        const latest = found.get(id);
        const stored = latest?.retired ? undefined : latest;
        if (latest?.retired) revived.push(id);
        const bridge = stored ? settled(merge(incoming, stored.bridge), stored) : incoming;
        const kind = !stored ? 'added' : sameBridge(bridge, stored.bridge) ? 'unchanged' : 'changed';
        counts[kind]++;
        if (isEasier(incoming.status, bridge.status)) held.push(id);
        if (kind === 'unchanged') continue;
        if (stored && isEasier(bridge.status, stored.bridge.status)) eased.push(id);
        digest.update(JSON.stringify([id, latest?.version]));
        const list = stored ? lists.changes : lists.additions;
        if (list.length < MOST_LISTED)
          list.push({ id, name: bridge.name, details: describeChanges(stored?.bridge, bridge) });
      }
      progress?.((counts.added + counts.changed + counts.unchanged) / spool.count);
    }
    const warnings = [
      ...naming(eased, 'This file lifts a posting or a closure from'),
      ...naming(revived, 'This file brings back retired bridges, without any posting order that they had'),
      ...naming(held, 'These keep the posting or closure that is stored for them'),
      ...spool.warnings,
    ];
    const { format, skipped } = spool;
    return {
      file,
      format,
      stored: false,
      ...counts,
      ...lists,
      skipped,
      warnings,
      changeStamp,
      digest: digest.digest('hex'),
    };
  }

  /** The preview as it stands now. It is refused if it would store something other than what was shown. */
  async recheck(spool: Spool, preview: ImportPreview, progress?: Progress): Promise<ImportPreview> {
    if (preview.changeStamp === (await this.bridges.changeStamp())) return preview;
    const current = await this.preview(preview.file, spool, progress);
    if (current.digest === preview.digest || current.added + current.changed === 0) return current;
    throw new InputError({
      file: preview.file,
      message:
        'Some of these bridges have changed since the preview, so nothing was stored. Import the file again.',
    });
  }

  store(spool: Spool, preview: ImportPreview, actor: Actor, progress?: Progress): Promise<ImportPreview> {
    return this.database.locked(BRIDGES_LOCK, async () => {
      const current = await this.recheck(spool, preview);
      if (current.added + current.changed > 0) {
        await this.writer.write(spooledBridges(spool), {
          actor,
          reason: `Imported from ${preview.file}`,
          merge: mergerFor(spool),
          progress: (count) => progress?.(count / spool.count),
        });
      }
      return { ...current, stored: true };
    });
  }
}
