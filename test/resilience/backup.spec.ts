import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/run-cli';
import { postSignIn } from '../support/sign-in';
import type { SpawnedServer } from '../support/spawn-server';
import { dropAppendOnly } from '../support/tamper';
import { DATABASE_KINDS, type TestStorage } from '../support/test-storage';
import { issue, letterOf, whileIssuing } from './issuing';
import { useSandbox, withDatabase } from './sandbox';

const scratch = scratchFolder();

describe.each(DATABASE_KINDS)('a backup of %s, made while decisions are issued', (kind) => {
  const { storage, serve, run } = useSandbox();
  const [file, letterFile] = [join(scratch, `${kind}.backup`), join(scratch, `${kind}.pdf`)];
  let source: TestStorage;
  let original: SpawnedServer;
  let decision: { id: string; number: string };

  beforeAll(async () => {
    source = await storage(kind);
    original = await serve(source);
    decision = await issue(original.api());
    writeFileSync(letterFile, await letterOf(original.api(), decision.id));
    mkdirSync(join(source.dataDir, 'templates'), { recursive: true });
    writeFileSync(join(source.dataDir, 'templates', 'notes.md'), 'Our wording');
    expect(await whileIssuing(original.api(), run(['backup', file], source))).toMatchObject({ status: 0 });
  });

  it.each(DATABASE_KINDS)('brings everything back on %s', async (targetKind) => {
    const target = await storage(targetKind);
    expect(await run(['restore', file], target)).toMatchObject({ status: 0 });
    expect(await run(['verify', letterFile], target)).toMatchObject({ status: 0 });
    expect(readFileSync(join(target.dataDir, 'templates', 'notes.md'), 'utf8')).toBe('Our wording');
    expect(statSync(join(target.dataDir, 'keys', 'self-signed', 'key.pem')).mode & 0o777).toBe(0o600);

    const restored = await serve(target);
    const api = restored.api(original.credential!.apiKey);
    expect(restored.credential).toBeUndefined();
    await postSignIn(restored.url, original.credential!).expect(303);
    for (const path of ['bridges?pageSize=100', 'load-factors', 'accounts', 'api-keys', 'audit/1']) {
      await api.get(`/api/v1/${path}`).expect(200, (await original.api().get(`/api/v1/${path}`)).body);
    }
    expect((await letterOf(api, decision.id)).equals(readFileSync(letterFile))).toBe(true);

    const { items } = (await api.get('/api/v1/decisions?pageSize=500')).body;
    for (const { id } of items) await letterOf(api, id);
    expect((await issue(api)).number > items[0].number).toBe(true);
    expect(await run(['audit', 'verify'], target)).toMatchObject({ status: 0, stderr: '' });
    await restored.stop();
  });

  it('is private, and overwrites nothing', async () => {
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(await run(['backup', file], source)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('exists'),
    });
    expect(await run(['restore', file], source)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('already'),
    });
  });

  it('is refused when damaged or cut short, with nothing restored', async () => {
    const target = await storage(kind);
    const bytes = readFileSync(file);
    bytes[bytes.length >> 1] ^= 1;
    for (const [content, cause] of [
      [bytes, 'checksum'],
      [bytes.subarray(0, -1), 'cut off'],
    ] as const) {
      writeFileSync(`${file}.damaged`, content);
      expect(await run(['restore', `${file}.damaged`], target)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(cause),
      });
    }
    expect(readdirSync(target.dataDir)).toEqual([]);
    expect(await run(['backup', `${file}.empty`], target)).toMatchObject({ status: 2 });
    expect(existsSync(`${file}.empty`)).toBe(false);
  });

  it('comes from a log that `audit verify` passes until an entry is edited', async () => {
    expect(await whileIssuing(original.api(), run(['audit', 'verify'], source))).toMatchObject({ status: 0 });
    await withDatabase(source, (database) =>
      database.write(async (manager) => {
        await dropAppendOnly(manager);
        await manager.query("UPDATE audit_entries SET actor_name = 'Other' WHERE sequence = 2");
      }),
    );
    const { status, stdout } = await run(['audit', 'verify', '--json'], source);
    expect([status, JSON.parse(stdout).problems]).toEqual([
      1,
      [{ sequence: 2, message: 'Entry 2 was edited.' }],
    ]);
  });
});

describe('move-database', () => {
  const { storage, serve, run } = useSandbox();
  const everyRow = (place: TestStorage) =>
    withDatabase(place, (database) =>
      database.snapshot(async (manager) => {
        const tables: Record<string, string[]> = {};
        for (const { tableName, target, columns } of manager.dataSource.entityMetadatas) {
          const rows = await manager
            .createQueryBuilder(target, 'row')
            .select(columns.map(({ propertyName }) => `row.${propertyName}`))
            .getMany();
          tables[tableName] = rows.map((row) => JSON.stringify(row)).sort();
        }
        return tables;
      }),
    );

  it('moves every row of a stopped installation, which carries on from there', async () => {
    const [sqlite, postgres] = [await storage('sqlite'), await storage('postgres')];
    const move = () => run(['move-database', '--to', postgres.databaseUrl!], sqlite);
    const before = await serve(sqlite);
    const first = await issue(before.api());
    expect(await move()).toMatchObject({ status: 2, stderr: expect.stringContaining('Stop it first') });
    await before.stop();

    const noSuchDatabase = await run(['move-database', '--to', `${postgres.databaseUrl}_none`], sqlite);
    expect(noSuchDatabase).toMatchObject({ status: 1, stderr: expect.stringContaining('does not exist') });
    expect(await move()).toMatchObject({ status: 0 });
    await expect(serve(sqlite)).rejects.toThrow(/exited 2.*moved to PostgreSQL/);
    rmSync(join(sqlite.dataDir, 'moved-to-postgresql.txt'));
    expect(await everyRow(postgres)).toEqual(await everyRow(sqlite));

    const moved = { DATABASE_URL: postgres.databaseUrl! };
    const api = (await serve(sqlite, moved)).api(before.credential!.apiKey);
    expect((await issue(api)).number > first.number).toBe(true);
    expect(await run(['audit', 'verify'], sqlite, moved)).toMatchObject({ status: 0 });
  });
});
