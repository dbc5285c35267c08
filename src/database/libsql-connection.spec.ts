import { join } from 'node:path';
import { scratchFolder } from '../../test/support/run-cli';
import { LibsqlConnection } from './libsql-connection';

const file = join(scratchFolder(), 'shared.sqlite');

it('commits after having found another writer at work', () => {
  const [other, own] = [1, 2].map(() => new LibsqlConnection(file, { timeout: 1 }));
  other.exec('PRAGMA journal_mode = WAL; CREATE TABLE marks (mark); BEGIN IMMEDIATE');
  expect(() => own.prepare('BEGIN TRANSACTION').run()).toThrow(/locked/);
  other.exec('COMMIT');
  for (const sql of ['BEGIN TRANSACTION', 'INSERT INTO marks VALUES (1)', 'COMMIT']) own.prepare(sql).run();
  expect(other.prepare('SELECT mark FROM marks').all()).toEqual([{ mark: 1 }]);
  for (const connection of [other, own]) connection.close();
});
