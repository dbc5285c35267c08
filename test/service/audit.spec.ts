import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { EntityManager } from 'typeorm';
import { SYSTEM } from '../../src/accounts/actor';
import { AuditEntry } from '../../src/audit/audit-entry.entity';
import { AuditHead } from '../../src/audit/audit-head.entity';
import { AuditLog } from '../../src/audit/audit-log';
import { AuditService } from '../../src/audit/audit.service';
import { hashOf } from '../../src/audit/chain';
import { verifyChain } from '../../src/audit/verify-chain';
import { Witness } from '../../src/audit/witness';
import { Database } from '../../src/database/database';
import { addDays, Calendar } from '../../src/settings/calendar';
import { dropAppendOnly } from '../support/tamper';
import { useTestApp } from '../support/test-app';

const app = useTestApp({ SPANCHECK_EXAMPLES: 'false', SPANCHECK_LOG_LEVEL: 'silent' });

const write = <T>(work: (manager: EntityManager) => Promise<T>) => app.get(Database).write(work);
const record = (subject = 'A1') =>
  app.get(AuditService).record({ actor: SYSTEM, action: 'bridge.updated', subject });
const verify = () => app.get(AuditLog).verify();
const search = async (query: object) =>
  (await app.api.administrator.get('/api/v1/audit').query(query).expect(200)).body.items;

it('shows who changed what, with before and after, and keeps markup as text', async () => {
  await app.api.administrator
    .patch(`/api/v1/accounts/${app.actors.clerk.id}`)
    .send({ name: '<b>Clerk</b>' })
    .expect(200);
  const [entry] = await search({ subject: 'clerk', action: 'account.updated', actor: 'Administrator One' });
  expect(entry).toMatchObject({ before: { name: 'Clerk One' }, after: { name: '<b>Clerk</b>' } });
  await app.browser.administrator
    .get(`/admin/audit/${entry.sequence}`)
    .expect(200, /Clerk One<\/td><td[^>]*>&lt;b&gt;Clerk/);
});

it('searches by days', async () => {
  const today = app.get(Calendar).today();
  expect(await search({ from: addDays(today, -1), to: today })).toEqual(await search({}));
  expect(await search({ from: addDays(today, 2) })).toEqual([]);
  expect(await search({ to: addDays(today, -2) })).toEqual([]);
  await app.browser.administrator.get('/admin/audit?from=soon&actor=').expect(400, /From must be a date/);
});

it('keeps no entry for a change that failed', async () => {
  await expect(
    write(() => record('undone').then(() => Promise.reject(new Error('Refused')))),
  ).rejects.toThrow('Refused');
  expect(await search({ subject: 'undone' })).toEqual([]);
});

it('keeps one chain through simultaneous changes and odd text', async () => {
  const before = await verify();
  const subjects = ['\ud800', 'a\0b', 'Łódź 🌉', ...Array.from({ length: 20 }, String)];
  await Promise.all(subjects.map((subject) => write(() => Promise.all([record(subject), record(subject)]))));
  expect(await verify()).toMatchObject({
    valid: true,
    entries: before.entries + 46,
    problems: [],
    warnings: [],
  });
});

it.each(["UPDATE audit_entries SET subject = 'other'", 'DELETE FROM audit_entries'])('refuses %s', (sql) =>
  expect(write((manager) => manager.query(sql))).rejects.toThrow('append-only'),
);

describe('when someone with access to the database', () => {
  let entries: AuditEntry[];
  let earlierHead: AuditHead;
  let head: AuditHead;

  const findings = async () => (await verify()).problems.map(({ message }) => message).join(' ');
  const cutAfter = (sequence: number) =>
    write((manager) => manager.query(`DELETE FROM audit_entries WHERE sequence > ${sequence}`));
  const loseWitness = () => rmSync(join(app.storage.dataDir, 'audit-head.json'));

  const rewrite = () =>
    write(async (manager) => {
      let previousHash = entries[1].hash;
      for (const entry of entries.slice(2)) {
        const edited = { ...entry, actorName: 'Other', previousHash };
        previousHash = hashOf(edited);
        await manager.save(AuditEntry, { ...edited, hash: previousHash });
      }
      await manager.updateAll(AuditHead, { hash: previousHash });
    });

  beforeAll(async () => {
    await write(dropAppendOnly);
    [earlierHead] = await write((manager) => manager.find(AuditHead));
    await write(() => Promise.all([record(), record()]));
    [head] = await write((manager) => manager.find(AuditHead));
    entries = await write((manager) => manager.find(AuditEntry, { order: { sequence: 'ASC' } }));
  });

  afterEach(async () => {
    await write(async (manager) => {
      await manager.deleteAll(AuditEntry);
      await manager.deleteAll(AuditHead);
      await manager.insert(AuditEntry, entries);
      await manager.insert(AuditHead, head);
    });
    new Witness(app.storage).keep(head);
  });

  it('edits an entry, it is named', async () => {
    await write((manager) => manager.update(AuditEntry, { sequence: 3 }, { after: 'not JSON' }));
    expect(await findings()).toBe('Entry 3 was edited.');
    await app.browser.administrator.get('/admin/audit/3').expect(200);
    await app.browser.administrator.get('/admin/audit/verification').expect(200, /Entry 3 was edited/);
  });

  it.each([1, 4])('removes entry %i, it is named', async (sequence) => {
    await write((manager) => manager.delete(AuditEntry, { sequence }));
    expect(await findings()).toBe(`Entry ${sequence} was removed.`);
  });

  it('cuts the end off, the signed head shows it', async () => {
    loseWitness();
    await cutAfter(5);
    expect(await findings()).toBe(`Entries 6 to ${head.sequence} were removed.`);
  });

  it('cuts the end off and removes the head, that shows', async () => {
    loseWitness();
    await cutAfter(5);
    await write((manager) => manager.deleteAll(AuditHead));
    expect(await findings()).toMatch(/no signed head covers/);
  });

  it('empties the log, that shows', async () => {
    loseWitness();
    await cutAfter(0);
    await write((manager) => manager.deleteAll(AuditHead));
    expect(await findings()).toMatch(/Every entry was removed/);
  });

  it('rewrites the chain with fresh hashes, the signature fails', async () => {
    loseWitness();
    await rewrite();
    expect(await findings()).toMatch(/signature on the head .* is not valid/);
  });

  it('rewrites the chain under a key of their own, it is not trusted', async () => {
    await rewrite();
    await write((manager) => manager.updateAll(AuditHead, { fingerprint: 'other' }));
    expect(await findings()).toMatch(/not the one that was signed/);
    loseWitness();
    expect(await findings()).toMatch(/a key that this data folder does not have/);
  });

  it('puts back an earlier state with its own signed head, the copy in the data folder shows it', async () => {
    await cutAfter(earlierHead.sequence);
    await write((manager) => manager.save(AuditHead, earlierHead));
    expect(await findings()).toBe(`Entries ${head.sequence - 1} to ${head.sequence} were removed.`);
  });

  it('cuts the end off, later work does not hide it', async () => {
    await cutAfter(head.sequence - 1);
    await record();
    await record();
    expect(await findings()).toContain(`Entry ${head.sequence} was removed.`);
    expect((await verifyChain(app.get(Database), app.storage, head.sequence)).valid).toBe(true);
  });
});
