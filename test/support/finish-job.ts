import { setTimeout as sleep } from 'node:timers/promises';
import type { Test } from 'supertest';
import type { Client } from './test-app';

/** Waits for a job through the API, and throws unless it ends as done. */
export async function jobDone(api: Client, id: string): Promise<void> {
  for (; ; await sleep(100)) {
    const { state, title, error } = (await api.get(`/api/v1/jobs/${id}`).expect(200)).body;
    if (state === 'done') return;
    if (state !== 'queued' && state !== 'running')
      throw new Error(`The job "${title}" is ${state}: ${error}`);
  }
}

/** Sends a request that starts a job, and gives the job's id once it is done. */
export async function finishJob(api: Client, submit: Test): Promise<string> {
  const { id } = (await submit.expect(202)).body;
  await jobDone(api, id);
  return id;
}
