import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { In, LessThan, LessThanOrEqual } from 'typeorm';
import { Database } from '../database/database';
import { Calendar } from '../settings/calendar';
import { Job } from './job.entity';
import { type JobState, UNFINISHED } from './job-types';

/** A run that has not been heard from for this long is taken for dead. */
const HOLD_MS = 10_000;

export interface Claim {
  id: string;
  claim: string;
}

type Change = Partial<Pick<Job, 'progress' | 'label' | 'result' | 'error' | 'problems'>>;

const heldUntil = (): string => new Date(Date.now() + HOLD_MS).toISOString();

/** Who holds each job. Every change is conditional on the claim, so two runs can never both finish one job. */
@Injectable()
export class JobStore {
  constructor(
    private readonly database: Database,
    private readonly calendar: Calendar,
  ) {}

  /** Jobs that nobody holds, oldest first. */
  async unheld(): Promise<string[]> {
    const jobs = await this.database.read((manager) =>
      manager.find(Job, {
        select: { id: true, submittedAt: true },
        where: { state: In(UNFINISHED), heldUntil: LessThanOrEqual(this.calendar.now()) },
        order: { submittedAt: 'ASC' },
      }),
    );
    return jobs.map(({ id }) => id);
  }

  /** Null if the job is finished or another run holds it. */
  take(id: string): Promise<(Job & Claim) | null> {
    const claim = randomUUID();
    return this.database.write(async (manager) => {
      const { affected } = await manager.update(
        Job,
        { id, state: In(UNFINISHED), heldUntil: LessThanOrEqual(this.calendar.now()) },
        { state: 'running', claim, heldUntil: heldUntil(), attempts: () => 'attempts + 1' },
      );
      if (!affected) return null;
      const job = await manager
        .createQueryBuilder(Job, 'job')
        .addSelect('job.input')
        .where({ id })
        .getOneOrFail();
      return { ...job, claim };
    });
  }

  /** False once the claim is lost, as when the job is canceled. */
  renew(held: Claim, change: Change): Promise<boolean> {
    return this.change(held, { ...change, heldUntil: heldUntil() });
  }

  finish(held: Claim, state: JobState, change: Change): Promise<boolean> {
    return this.change(held, { ...change, state, claim: null, finishedAt: this.calendar.now() });
  }

  /** Gives the job back without counting the start against it. */
  release(held: Claim & Pick<Job, 'attempts'>): Promise<boolean> {
    return this.change(held, {
      state: 'queued',
      claim: null,
      heldUntil: this.calendar.now(),
      attempts: held.attempts - 1,
    });
  }

  isHeld({ id, claim }: Claim): Promise<boolean> {
    return this.database.read((manager) => manager.existsBy(Job, { id, claim, state: 'running' }));
  }

  async removeFinishedBefore(kind: string, instant: string): Promise<void> {
    await this.database.write((manager) => manager.delete(Job, { kind, finishedAt: LessThan(instant) }));
  }

  private async change({ id, claim }: Claim, change: Partial<Job>): Promise<boolean> {
    const { affected } = await this.database.write((manager) =>
      manager.update(Job, { id, claim, state: 'running' }, change),
    );
    return Boolean(affected);
  }
}
