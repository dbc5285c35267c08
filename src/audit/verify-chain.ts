import { setImmediate as letOthersRun } from 'node:timers/promises';
import { type EntityManager, MoreThan } from 'typeorm';
import { Account } from '../accounts/account.entity';
import type { Database, DatabaseLocation } from '../database/database';
import { keptCertificates } from '../letters/keys/kept-certificates';
import { AuditEntry } from './audit-entry.entity';
import { BREAK_FOUND, CHAIN_START, type ChainProblem, hashOf, type Link, missing } from './chain';
import { checkHeads } from './heads';
import { Witness } from './witness';

const ROWS_AT_ONCE = 500;
const MOST_PROBLEMS = 100;

export interface Verification {
  valid: boolean;
  entries: number;
  head: Link;
  problems: ChainProblem[];
  warnings: string[];
}

async function* allEntries(manager: EntityManager): AsyncGenerator<AuditEntry> {
  for (let where = {}; ; await letOthersRun()) {
    const entries = await manager.find(AuditEntry, { where, order: { sequence: 'ASC' }, take: ROWS_AT_ONCE });
    if (entries.length === 0) return;
    yield* entries;
    where = { sequence: MoreThan(entries[entries.length - 1].sequence) };
  }
}

function* problemsOf(entry: AuditEntry, previous: Link): Generator<ChainProblem> {
  const { sequence } = entry;
  if (sequence > previous.sequence + 1) yield missing(previous.sequence + 1, sequence - 1);
  else if (entry.previousHash !== previous.hash) {
    yield {
      sequence,
      message: `Entry ${sequence} does not follow from entry ${previous.sequence}: one of them was edited.`,
    };
  }
  if (hashOf(entry) !== entry.hash) yield { sequence, message: `Entry ${sequence} was edited.` };
  else if (entry.action === BREAK_FOUND) {
    yield { sequence, message: `Before it wrote entry ${sequence}, the server found: ${entry.after}` };
  }
}

/** Checks every entry and the signed head. Problems up to entry `knownThrough` have been looked into, and are left out. */
export function verifyChain(
  database: Database,
  location: DatabaseLocation,
  knownThrough = -Infinity,
): Promise<Verification> {
  // Read first: a running server moves it past what the snapshot holds.
  const witnessed = new Witness(location).read();
  return database.snapshot(async (manager) => {
    const problems: ChainProblem[] = [];
    let [head, entries] = [CHAIN_START, 0];
    for await (const entry of allEntries(manager)) {
      if (entry.sequence > knownThrough && problems.length < MOST_PROBLEMS)
        problems.push(...problemsOf(entry, head));
      head = { sequence: entry.sequence, hash: entry.hash };
      entries++;
    }
    const { problems: atEnd, vouchedTo } = await checkHeads(
      manager,
      head,
      keptCertificates(location.dataDir),
      witnessed,
    );
    problems.push(...atEnd.filter(({ sequence }) => sequence > knownThrough || sequence >= head.sequence));
    if (entries === 0 && problems.length === 0 && (await manager.exists(Account))) {
      problems.push({
        sequence: 1,
        message: 'Every entry was removed: there are accounts, but no record of them.',
      });
    }
    const warnings: string[] = [];
    if (problems.length === 0 && vouchedTo < head.sequence) {
      const message = `Entries ${vouchedTo + 1} to ${head.sequence} are signed only by a key that this data folder does not have.`;
      if (vouchedTo === 0) problems.push({ sequence: 1, message });
      else warnings.push(`${message} Verify on the server that has it, too.`);
    }
    return { valid: problems.length === 0, entries, head, problems, warnings };
  });
}
