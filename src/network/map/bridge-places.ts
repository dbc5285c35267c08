import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { signsOf } from '../../bridges/bridge-rows';
import type { BridgeInForce } from '../../bridges/bridge-types';
import { BridgesService } from '../../bridges/bridges.service';
import type { Bridge } from '../../engine/bridge';
import { describeSigns } from '../../postings/describe-signs';
import { Calendar } from '../../settings/calendar';

/** From the least restricted to the most. */
export const POSTING_MARKS = ['open', 'restricted', 'posted', 'closed'] as const;
export type PostingMark = (typeof POSTING_MARKS)[number];

export interface Place extends NonNullable<Bridge['location']> {
  id: string;
  name: string | null;
  status: PostingMark;
  /** What is in force, in words. */
  posting: string;
}

/** The bridges at one moment. It is replaced, never changed. */
export interface Places {
  day: string;
  stamp: number;
  located: ReadonlyMap<string, Place>;
  unlocated: ReadonlySet<string>;
}

function postingOf(stored: BridgeInForce): Pick<Place, 'status' | 'posting'> {
  const { status, restriction } = stored.bridge;
  const signs = describeSigns(signsOf(stored));
  if (!restriction || status === 'closed') return { status, posting: signs };
  const limit = `Temporary limit of ${restriction.maxGrossTons} tons`;
  return status === 'open'
    ? { status: 'restricted', posting: limit }
    : { status, posting: `${signs}. ${limit}` };
}

/** Where every bridge is and how it is posted today, kept in memory and level with every server's changes. */
@Injectable()
export class BridgePlaces {
  private latest: Promise<Places | undefined> = Promise.resolve(undefined);

  constructor(
    private readonly bridges: BridgesService,
    private readonly calendar: Calendar,
  ) {}

  /** Callers take turns, so that a large network is read once however many ask. */
  current(): Promise<Places> {
    const next = this.latest.then((known) => this.refreshed(known));
    this.latest = next.catch(() => undefined);
    return next;
  }

  private async refreshed(before: Places | undefined): Promise<Places> {
    const [day, stamp] = [this.calendar.today(), await this.bridges.changeStamp()];
    const known = before?.day === day ? before : undefined;
    if (known?.stamp === stamp) return known;
    const [located, unlocated] = [new Map(known?.located), new Set(known?.unlocated)];
    const forget = (id: string): boolean => located.delete(id) || unlocated.delete(id);
    for await (const { changed, removed } of this.bridges.changedSince(known?.stamp ?? -1, {
      from: day,
      to: day,
    })) {
      removed.forEach(forget);
      for (const stored of changed) {
        const { id, name = null, location } = stored.bridge;
        forget(id);
        if (location) located.set(id, { id, name, ...location, ...postingOf(stored) });
        else unlocated.add(id);
      }
      await nextTurn();
    }
    return { day, stamp, located, unlocated };
  }
}
