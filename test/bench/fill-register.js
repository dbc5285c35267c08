'use strict';
const { termsOfDecision } = require('../../dist/decisions/search/search-terms');

const KINDS = 1000;
const TRADES = ['Hauling', 'Cranes', 'Freight', 'Timber', 'Steel'];

/** The search terms of each of 1,000 applications that the decisions take in turn. */
function termsByKind() {
  return Array.from({ length: KINDS }, (_, kind) => {
    const application = {
      applicant: { name: `C${kind % 97} ${TRADES[kind % TRADES.length]}` },
      vehicle: { name: 'SU7' },
      category: 'special-hauling',
      route: [`B${kind % 89}`, `B${100 + (kind % 83)}`],
    };
    const outcome = kind % 50 === 0 ? 'needs-review' : 'approved';
    return termsOfDecision('2020', outcome, application).map((term) => `('${term}', ${kind})`);
  }).flat();
}

/** Writes `count` lines of the register and their search terms. Lists and search read no letter, so there are none. */
function fillRegister(database, count) {
  const padded = (value, digits) => `substr(CAST(${10 ** digits} + ${value} AS text), 2)`;
  const day = `'2020-' || ${padded(`1 + (i - 1) * 12 / ${count}`, 2)} || '-01'`;
  const statements = [
    'CREATE TEMPORARY TABLE kinds (term text, kind integer)',
    `INSERT INTO kinds VALUES ${termsByKind().join(', ')}`,
    `WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${count})
     INSERT INTO decisions (serial, id, number, token, letter_sha256, status, outcome, applicant_name, vehicle_name,
       gross_weight, category_key, category_name, bridge_count, covers_network, valid_from, valid_to, issued_at, issued_on, issued_by)
     SELECT i, ${padded('i', 7)}, '2020-' || ${padded('i', 7)}, ${padded('i', 7)}, ${padded('i', 7)},
       CASE WHEN i % 50 = 0 THEN 'awaiting-review' WHEN i > ${count - 3000} THEN 'in-force' ELSE 'expired' END,
       'approved', 'Example Hauling', 'SU7', 77.5, 'special-hauling', 'Special hauling', 2, false,
       ${day}, CASE WHEN i > ${count - 3000} THEN '2999-01-01' ELSE ${day} END, ${day}, ${day}, 'Clerk One' FROM n`,
    'INSERT INTO decision_terms SELECT CAST(serial AS text), serial FROM decisions WHERE serial <> 2020 ORDER BY 1',
    `WITH RECURSIVE n (i) AS (SELECT 0 UNION ALL SELECT i + ${KINDS} FROM n WHERE i + ${KINDS} < ${count})
     INSERT INTO decision_terms SELECT term, i + kind FROM n CROSS JOIN kinds WHERE i + kind > 0`,
  ];
  return database.write(async (manager) => {
    if (database.kind === 'sqlite') await manager.query('PRAGMA cache_size = -300000');
    else statements.push('ANALYZE');
    for (const statement of statements) await manager.query(statement);
  });
}

module.exports = { fillRegister };
