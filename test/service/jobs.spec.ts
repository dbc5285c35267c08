import { writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { AuditService } from '../../src/audit/audit.service';
import { AuditEntry } from '../../src/audit/audit-entry.entity';
import { Database } from '../../src/database/database';
import { InputError } from '../../src/engine/input-error';
import type { JobDefinition } from '../../src/jobs/job-types';
import { JobsService } from '../../src/jobs/jobs.service';
import { UploadsService } from '../../src/jobs/uploads/uploads.service';
import { exampleBridge, PERMIT_TRUCK } from '../support/bridges';
import { useTestApp } from '../support/test-app';

const app = useTestApp({ SPANCHECK_LOG_LEVEL: 'silent' });
const SCREEN = { module: require.resolve('../../src/network/screening.task'), name: 'screenStored' };
const part = (resistance: number, category = 'special-hauling') => ({
  request: { vehicle: PERMIT_TRUCK, category },
  bridges: JSON.stringify(exampleBridge({ resistance })),
});

/** Runs a job whose `store` leaves an audit entry, and may then fail. */
async function submit(kind: string, run: JobDefinition['run'], afterStoring = () => {}) {
  const jobs = app.get(JobsService);
  jobs.register({
    kind,
    run,
    store: async (_result, _input, { actor }) => {
      await app.get(AuditService).record({ actor, action: 'test.stored', subject: kind });
      afterStoring();
    },
  });
  const { id } = await jobs.submit({
    kind,
    input: {},
    actor: app.actors.engineer,
    title: `<b>${kind}`,
    resultPath: '/results/:id',
  });
  return id;
}
const finished = (id: string) => app.get(JobsService).finished(id);
const timesStored = (subject: string) =>
  app.get(Database).read((manager) => manager.countBy(AuditEntry, { action: 'test.stored', subject }));

it('runs parts on threads, keeps their order, and stores the result once', async () => {
  const id = await submit('parts', (_, job) => job.inParts(SCREEN, [part(6000), part(2500), part(4000)]));
  expect(await finished(id)).toMatchObject({ state: 'done', progress: 1 });
  expect(await app.get(JobsService).resultOf(id)).toMatchObject(
    ['approved', 'denied', 'needs-review'].map((outcome) => [{ outcome }]),
  );
  expect(await timesStored('parts')).toBe(1);
  await app.browser.engineer.get(`/jobs/${id}`).expect(303).expect('Location', `/results/${id}`);
  await expect(app.get(JobsService).resultOf(id, 'another kind')).rejects.toThrow(/no such job/);
});

it('carries bad input out of a thread with its place', async () => {
  const id = await submit('bad', (_, job) => job.inParts(SCREEN, [part(6000), part(6000, 'overnight')]));
  expect(await finished(id)).toMatchObject({ state: 'failed', problems: [{ field: 'category' }] });
  const { text } = await app.browser.engineer.get(`/jobs/${id}`).expect(200);
  expect(text).toContain('no permit category');
  expect(text).not.toContain('<b>bad');
});

it('loads nothing but a task module', async () => {
  const id = await submit('foreign', (_, job) =>
    job.inThread({ module: '../bin/spancheck', name: 'main' }, {}),
  );
  expect(await finished(id)).toMatchObject({
    state: 'failed',
    error: expect.stringMatching(/not a task module/),
  });
});

it('keeps nothing of a result whose storing fails', async () => {
  const id = await submit(
    'refused',
    async () => 1,
    () => {
      throw new InputError({ message: 'The bridges changed meanwhile.' });
    },
  );
  expect(await finished(id)).toMatchObject({ state: 'failed', error: 'The bridges changed meanwhile.' });
  expect(await timesStored('refused')).toBe(0);
});

it('shows progress, and stores nothing once canceled', async () => {
  let started!: () => void;
  const running = new Promise<void>((resolve) => (started = resolve));
  const id = await submit('canceled', async (_, job) => {
    job.progress(0.4, 'Reading');
    started();
    await once(job.signal, 'abort');
  });
  await running;
  expect((await app.api.clerk.get(`/api/v1/jobs/${id}`)).body).toMatchObject({
    state: 'running',
    progress: 0.4,
    label: 'Reading',
  });
  await app.api.clerk.post(`/api/v1/jobs/${id}/cancel`).expect(403);
  expect((await app.api.engineer.post(`/api/v1/jobs/${id}/cancel`)).body.state).toBe('canceled');
  await app.api.engineer.post(`/api/v1/jobs/${id}/cancel`).expect(409);
  expect(await timesStored('canceled')).toBe(0);
});

it('gives an upload of several chunks back unchanged, until it is removed', async () => {
  const uploads = app.get(UploadsService);
  const [path, bytes] = [join(app.storage.dataDir, 'sent'), randomBytes(9_000_000)];
  writeFileSync(path, bytes);
  const { id } = await uploads.save({ path, name: 'trucks.csv' });
  expect((await readFile(await uploads.localPath(id))).equals(bytes)).toBe(true);
  await uploads.remove(id);
  await expect(uploads.localPath(id)).rejects.toThrow(InputError);
});
