import { ConflictException, Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/audit.service';
import { Database } from '../../database/database';
import { LettersService } from '../../letters/letters.service';
import { Calendar } from '../../settings/calendar';
import { Settings } from '../../settings/settings';
import type { IssuedDecision } from '../decision-types';
import { termsOfDecision } from '../search/search-terms';
import { DecisionRecord, DecisionRow, DecisionTerm } from './decision.entity';
import { type Draft, type Issuing, letterOf, rowOf } from './new-decision';
import { type Identity, nextIdentity } from './numbering';
import { pack } from './packing';
import { auditActionOf, endDecision, refuseUnlessAllowed } from './transition';
import { Turns } from './turns';
import { issuedOf, verifyUrlOf } from './views';

const MOST_ATTEMPTS = 3;
/** Enough to keep the letter thread busy. More would only hold results in memory until they are old and costly to collect. */
const ISSUED_AT_ONCE = 4;

/** Rolls back a decision whose bridges or rules have changed. */
class Outdated extends Error {}

/** The one way into the register. */
@Injectable()
export class Issuer {
  private readonly turns = new Turns(ISSUED_AT_ONCE);

  constructor(
    private readonly database: Database,
    private readonly letters: LettersService,
    private readonly audit: AuditService,
    private readonly calendar: Calendar,
    private readonly settings: Settings,
  ) {}

  issue(issuing: Issuing, prepare: () => Promise<Draft>): Promise<IssuedDecision> {
    return this.turns.take(() => this.issueNow(issuing, prepare));
  }

  /** `prepare` runs again if a bridge or a rule changes while the letter is being made. */
  private async issueNow(issuing: Issuing, prepare: () => Promise<Draft>): Promise<IssuedDecision> {
    const { replaces } = issuing;
    if (replaces) refuseUnlessAllowed(replaces.action, replaces.row, this.calendar.today());
    let identity: Identity | undefined;
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const draft = await prepare();
      identity ??= await nextIdentity(this.database, this.calendar);
      const issued = await this.sign(draft, identity, issuing);
      if (issued) return issued;
    }
    throw new ConflictException('The bridges or rules kept changing, so nothing was issued. Try again.');
  }

  private async sign(
    draft: Draft,
    identity: Identity,
    issuing: Issuing,
  ): Promise<IssuedDecision | undefined> {
    const { publicUrl } = this.settings;
    const [letter, inputs, result] = await Promise.all([
      this.letters.render(letterOf(draft, identity, issuing, verifyUrlOf(publicUrl, identity.token))),
      pack(draft.inputs),
      pack(draft.result),
    ]);
    const row = rowOf(draft, identity, issuing, letter);
    const facts = { application: draft.inputs.application, review: draft.review ?? null };
    try {
      await this.database.write(async () => {
        await this.store(row, { serial: row.serial, ...facts, inputs, result, letter }, issuing);
        await issuing.alongWith?.({ id: row.id, number: row.number });
        // Last, under the audit log's lock, which every change takes: none can commit between this and ours.
        await this.database.beforeCommit(async () => {
          if (!(await draft.isCurrent())) throw new Outdated();
        });
      });
    } catch (error) {
      if (error instanceof Outdated) return undefined;
      throw error;
    }
    return issuedOf({ row, ...facts, result: draft.result }, row.issuedOn, publicUrl);
  }

  private store(row: DecisionRow, record: DecisionRecord, { actor, replaces }: Issuing): Promise<void> {
    const {
      serial,
      id,
      number,
      status,
      outcome,
      applicantName,
      validFrom,
      validTo,
      letterSha256,
      supersedes,
    } = row;
    const terms = termsOfDecision(number, outcome, record.application).map((term) => ({ term, serial }));
    return this.database.write(async (manager) => {
      if (replaces) {
        const supersededBy = { id, number };
        const ended = await endDecision(this.database, replaces.row.serial, replaces.action, row.issuedOn, {
          supersededBy,
        });
        await this.audit.record({
          actor,
          action: auditActionOf(replaces.action),
          subject: ended.number,
          before: { status: ended.status, outcome: ended.outcome },
          after: { status: 'superseded', supersededBy, review: record.review ?? undefined },
        });
      }
      await manager.insert(DecisionRow, row);
      await manager.insert(DecisionRecord, record);
      await manager.insert(DecisionTerm, terms);
      const after = { id, status, outcome, applicantName, validFrom, validTo, letterSha256, supersedes };
      await this.audit.record({ actor, action: 'decision.issued', subject: number, after });
    });
  }
}
