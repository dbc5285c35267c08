import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '../../src/database/database';
import { RateCounter } from '../../src/http/rate-counter.entity';
import { createStorage, type TestStorage } from '../support/test-storage';

let storage: TestStorage;
let database: Database;

const add = (name: string) =>
  database.write((manager) => manager.insert(RateCounter, { name, used: 0, endsAt: '' }));
const find = (name: string) => database.read((manager) => manager.findOneBy(RateCounter, { name }));

beforeAll(async () => {
  storage = await createStorage();
  database = await Database.open(storage);
});

afterAll(async () => {
  await database.close();
  await storage.remove();
});

it('has an entity for every table and column, so that a backup leaves nothing out', () =>
  database.read(async (manager) => {
    const columns: { name: string }[] = await manager.query(
      database.kind === 'sqlite'
        ? `SELECT t.name || '.' || c.name AS name FROM pragma_table_list t, pragma_table_info(t.name) c
           WHERE t.type = 'table' AND t.name NOT LIKE 'sqlite%'`
        : `SELECT table_name || '.' || column_name AS name FROM information_schema.columns
           WHERE table_schema = 'public' AND is_generated = 'NEVER'`,
    );
    const mapped = manager.dataSource.entityMetadatas.flatMap((entity) =>
      entity.columns.map(({ databaseName }) => `${entity.tableName}.${databaseName}`),
    );
    const stored = columns.map(({ name }) => name).filter((name) => !name.startsWith('migrations.'));
    expect(stored.sort()).toEqual(mapped.sort());
  }));

it('undoes a failed transaction, and not the write beside it', async () => {
  const failing = database.write(async () => {
    await add('undone');
    await sleep(20);
    throw new Error('Refused');
  });
  await Promise.all([expect(failing).rejects.toThrow('Refused'), add('kept')]);
  expect(await find('undone')).toBeNull();
  expect(await find('kept')).not.toBeNull();
});

it('loses none of 50 simultaneous changes under a lock', async () => {
  await add('counted');
  const increment = () =>
    database.locked('counted', async (manager) => {
      const { used } = (await find('counted'))!;
      await manager.update(RateCounter, { name: 'counted' }, { used: used + 1 });
    });
  await Promise.all(Array.from({ length: 50 }, increment));
  expect(await find('counted')).toMatchObject({ used: 50 });
});

it('shows a snapshot one moment throughout', () =>
  database.snapshot(async (manager) => {
    const before = await manager.count(RateCounter);
    await add('later');
    expect(await manager.count(RateCounter)).toBe(before);
  }));

it('refuses a database that a newer version has migrated', async () => {
  await database.write((manager) =>
    manager.query(`INSERT INTO migrations ("timestamp", name) VALUES (9999999999999, 'Later9999999999999')`),
  );
  await expect(Database.open(storage)).rejects.toThrow('newer Spancheck');
});
