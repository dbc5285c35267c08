import { LibsqlConnection } from '../database/libsql-connection';
import { explainFailure } from '../database/storage-error';
import { errorCode } from '../error-code';

function withConnection<T>(file: string, timeout: number, work: (connection: LibsqlConnection) => T): T {
  const connection = new LibsqlConnection(file, { timeout });
  try {
    return work(connection);
  } catch (error) {
    throw explainFailure(error);
  } finally {
    connection.close();
  }
}

/** One moment of a database as a single file. Writers carry on meanwhile. */
export function copySqlite(file: string, copy: string): void {
  withConnection(file, 5000, (connection) => connection.prepare('VACUUM INTO ?').run(copy));
}

export function isInUse(file: string): boolean {
  return withConnection(file, 200, (connection) => {
    try {
      // Every open connection holds a shared lock on a database in WAL mode, even when idle.
      connection.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT');
      return false;
    } catch (error) {
      if (errorCode(error).startsWith('SQLITE_BUSY')) return true;
      throw error;
    }
  });
}
