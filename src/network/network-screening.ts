import { Injectable } from '@nestjs/common';
import type { Days } from '../bridges/bridge-types';
import { BridgesService } from '../bridges/bridges.service';
import { permitOf, type PermitRequest } from '../engine/rating/permits/permit';
import type { ScreenedBridge } from '../engine/rating/results';
import type { RunningJob } from '../jobs/job-types';
import { inOrder } from '../jobs/threads/in-order';
import { Threads } from '../jobs/threads/threads';
import type { StoredPart } from './screening.task';

const TASK = { module: require.resolve('./screening.task'), name: 'screenStored' };
const BRIDGES_PER_THREAD_CALL = 500;
/** A part may cross the database to another worker, so it is larger. */
const BRIDGES_PER_PART = 2000;

/** One vehicle over every stored bridge, with any closure or restriction on one of the days. */
@Injectable()
export class NetworkScreening {
  constructor(
    private readonly bridges: BridgesService,
    private readonly threads: Threads,
  ) {}

  /** On this process's threads, for a request that waits for the answer. */
  async screen(request: PermitRequest, days: Days): Promise<ScreenedBridge[]> {
    const screened: ScreenedBridge[] = [];
    const parts = inOrder(
      this.parts(request, days, BRIDGES_PER_THREAD_CALL),
      2 * this.threads.count,
      (part) => this.threads.run<ScreenedBridge[]>(TASK, part),
    );
    for await (const part of parts) screened.push(...part);
    return screened;
  }

  /** Shared among every process that runs jobs. */
  async screenInJob(request: PermitRequest, days: Days, job: RunningJob): Promise<ScreenedBridge[]> {
    const count = Math.ceil((await this.bridges.count()) / BRIDGES_PER_PART);
    const parts = await job.inParts<ScreenedBridge[]>(TASK, this.parts(request, days, BRIDGES_PER_PART), {
      count,
    });
    return parts.flat();
  }

  private async *parts(request: PermitRequest, days: Days, size: number): AsyncGenerator<StoredPart> {
    permitOf(request);
    for await (const bridges of this.bridges.jsonPages(days, size)) yield { request, bridges };
  }
}
