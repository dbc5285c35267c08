import { errorCode } from '../error-code';

/** The database cannot do its work for now. The service answers 503, and tries afresh on the next request. */
export class StorageError extends Error {
  override readonly name = 'StorageError';
}

// Each pattern is tried on the error's code (SQLite's, PostgreSQL's or the system's) followed by its message.
const FAILURES: [RegExp, string][] = [
  [/^(SQLITE_FULL|53100|ENOSPC|EDQUOT)/, 'The database has run out of disk space, so nothing was saved.'],
  [
    /^(SQLITE_(IOERR|CANTOPEN)|58030)/,
    'The database cannot use its disk, which may be full, so nothing was saved.',
  ],
  [/^(SQLITE_READONLY|25006)/, 'The database is not accepting changes, so nothing was saved.'],
  [/^(SQLITE_(BUSY|LOCKED)|40001|40P01|55P03|57014|53\d{3})/, 'The database is busy, so nothing was saved.'],
  [
    /^(08...|57P0.|55000|E(CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH)) |^ (Connection terminated|timeout exceeded when trying to connect|Client has encountered a connection error|Query runner already released|Database connection provided by a query runner was already released)/,
    'The database cannot be reached.',
  ],
];

/** A StorageError for a failure of the disk or the connection, and any other error as it is. */
export function explainFailure(error: unknown): unknown {
  const text = `${errorCode(error)} ${(error as Error | undefined)?.message}`;
  const failure = FAILURES.find(([pattern]) => pattern.test(text));
  return failure ? new StorageError(failure[1], { cause: error }) : error;
}
