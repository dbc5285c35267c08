import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { SQLITE_FILE } from '../../src/database/database';
import type { SpawnedServer } from '../support/spawn-server';
import { DATABASE_KINDS, queryPostgres, type TestStorage } from '../support/test-storage';
import { startDatabaseProxy } from './database-proxy';
import { withInstallation } from './installation';

/** Each leaves room for taking a number, but not for a letter, and returns the way to make room again. */
const FILL_DISK = {
  async sqlite({ dataDir }: TestStorage, { child }: SpawnedServer) {
    const limitFiles = (bytes: number | string) =>
      execFileSync('prlimit', [`--pid=${child.pid}`, `--fsize=${bytes}:`]);
    limitFiles(statSync(join(dataDir, `${SQLITE_FILE}-wal`)).size + 30_000);
    return () => limitFiles('unlimited');
  },
  async postgres({ databaseUrl }: TestStorage) {
    await queryPostgres(
      `CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS
         $$ BEGIN RAISE disk_full USING MESSAGE = 'could not extend file: No space left on device'; END $$;
       CREATE TRIGGER no_space BEFORE INSERT ON decision_records EXECUTE FUNCTION no_space()`,
      databaseUrl,
    );
    return () => queryPostgres('DROP FUNCTION no_space CASCADE', databaseUrl);
  },
};

it.each(DATABASE_KINDS)('says that the disk is full on %s, still reads, and recovers by itself', (kind) =>
  withInstallation(kind, async (installation) => {
    const server = await installation.start();
    const first = (await installation.issue(server, 'first').expect(201)).body;
    const makeRoom = await FILL_DISK[kind](installation.storage, server);

    const refused = await Promise.all([
      installation.issue(server, 'second'),
      installation.issue(server, 'amended', first),
    ]);
    for (const { body } of refused)
      expect(body).toMatchObject({ status: 503, detail: expect.stringMatching(/disk.*nothing was saved/) });
    const stored = await installation.api(server).get(`/api/v1/decisions/${first.id}`).expect(200);
    expect(stored.body.supersededBy).toBeNull();

    await makeRoom();
    const second = (await installation.issue(server, 'second').expect(201)).body;
    const amended = (await installation.issue(server, 'amended', first).expect(201)).body;
    await installation.expectExactly(server, [first, second, amended]);
  }),
);

it('says that PostgreSQL cannot be reached wherever the line is cut, and stores each decision once', () =>
  withInstallation('postgres', async (installation) => {
    const proxy = await startDatabaseProxy(installation.storage.databaseUrl!);
    const cuts = {
      idle: () => proxy.cut(),
      numbering: () => proxy.cutAfterCommitOf('INSERT INTO decision_counter'),
      letter: () => proxy.cutBefore('INSERT INTO "decision_records"'),
      audit: () => proxy.cutBefore('INSERT INTO "audit_entries"'),
      commit: () => proxy.cutAfterCommitOf('INSERT INTO "decision_records"'),
    };
    try {
      const server = await installation.start({ DATABASE_URL: proxy.url });
      const receipts = [];
      for (const [key, cut] of Object.entries(cuts)) {
        cut();
        const { body } = await installation.issue(server, key);
        expect({ key, ...body }).toMatchObject({
          key,
          status: 503,
          detail: expect.stringContaining('cannot be reached'),
        });
        proxy.restore();
        receipts.push((await installation.issue(server, key).expect(201)).body);
      }
      await installation.expectExactly(server, receipts);
    } finally {
      await proxy.stop();
    }
  }));
