import type { Database } from '../../src/database/database';

/** Counts of each part of a decision. They are all equal when none is half stored. */
export function tallyRegister(database: Database) {
  return database.snapshot(async (manager) => {
    const count = async (sql: string) => Number((await manager.query(sql))[0].n);
    return {
      decisions: await count('SELECT count(*) AS n FROM decisions'),
      numbers: await count('SELECT count(DISTINCT number) AS n FROM decisions'),
      records: await count('SELECT count(*) AS n FROM decision_records'),
      searchable: await count('SELECT count(DISTINCT serial) AS n FROM decision_terms'),
      audited: await count("SELECT count(*) AS n FROM audit_entries WHERE action = 'decision.issued'"),
    };
  });
}

export const wholeRegister = (n: number) => ({
  decisions: n,
  numbers: n,
  records: n,
  searchable: n,
  audited: n,
});
