import type { X509Certificate } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import { isSignedBy } from '../letters/keys/key-store';
import { AuditEntry } from './audit-entry.entity';
import { AuditHead } from './audit-head.entity';
import { CHAIN_START, type ChainProblem, type Link, missing } from './chain';

export const signedText = ({ sequence, hash }: Link): string => `Audit log head ${sequence} ${hash}`;

export async function lastLink(manager: EntityManager): Promise<Link> {
  const select = { sequence: true, hash: true };
  const [last = CHAIN_START] = await manager.find(AuditEntry, {
    select,
    order: { sequence: 'DESC' },
    take: 1,
  });
  return last;
}

async function checkLink(
  manager: EntityManager,
  { sequence, hash }: Link,
  last: Link,
): Promise<ChainProblem[]> {
  const there =
    sequence === last.sequence ? last.hash === hash : await manager.existsBy(AuditEntry, { sequence, hash });
  return there
    ? []
    : [
        {
          sequence,
          message: `Entry ${sequence} is not the one that was signed: it or an earlier entry was rewritten.`,
        },
      ];
}

/** Holds the end of the log against its signed heads and the witness. `vouchedTo` is the last entry that `certificates` sign. */
export async function checkHeads(
  manager: EntityManager,
  last: Link,
  certificates: X509Certificate[],
  witnessed: Link | undefined,
): Promise<{ problems: ChainProblem[]; vouchedTo: number }> {
  const heads = await manager.find(AuditHead);
  const problems: ChainProblem[] = [];
  const anchors = new Map<string, Link>(witnessed ? [[witnessed.hash, witnessed]] : []);
  let vouchedTo = 0;
  for (const head of heads) {
    const certificate = certificates.find(({ fingerprint256 }) => fingerprint256 === head.fingerprint);
    if (certificate && !isSignedBy(certificate, signedText(head), head.signature)) {
      problems.push({
        sequence: head.sequence,
        message: `The signature on the head at entry ${head.sequence} is not valid.`,
      });
    } else if (certificate || head.sequence >= last.sequence) {
      anchors.set(head.hash, head);
      if (certificate) vouchedTo = Math.max(vouchedTo, head.sequence);
    }
  }
  const reached = Math.max(0, ...[...anchors.values()].map(({ sequence }) => sequence));
  if (reached > last.sequence) problems.push(missing(last.sequence + 1, reached));
  if (last.sequence > 0 && heads.every(({ sequence }) => sequence < last.sequence)) {
    problems.push({
      sequence: last.sequence,
      message: `The log ends at entry ${last.sequence}, which no signed head covers.`,
    });
  }
  for (const link of anchors.values()) {
    if (link.sequence <= last.sequence) problems.push(...(await checkLink(manager, link, last)));
  }
  return { problems, vouchedTo };
}
