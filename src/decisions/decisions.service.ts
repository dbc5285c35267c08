import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { AuditService } from '../audit/audit.service';
import { Database } from '../database/database';
import { isApproval } from '../engine/rating/results';
import { validateInput } from '../http/validation';
import { ReasonDto } from '../rules/rule-change.dto';
import { RulesService } from '../rules/rules.service';
import { Calendar } from '../settings/calendar';
import { Calculator } from './calculation/calculator';
import type { Application, IssuedDecision, Trial } from './decision-types';
import { RegisterService } from './register.service';
import { Idempotency } from './request/idempotency';
import { readApplication, type Reading } from './request/read-application';
import { Issuer } from './store/issuer';
import { auditActionOf, endDecision } from './store/transition';
import { UnapprovedAmendment } from './unapproved-amendment';

/** What a clerk does with a permit. */
@Injectable()
export class DecisionsService {
  private readonly idempotency: Idempotency;

  constructor(
    private readonly database: Database,
    private readonly rules: RulesService,
    private readonly calculator: Calculator,
    private readonly issuer: Issuer,
    private readonly register: RegisterService,
    private readonly audit: AuditService,
    private readonly calendar: Calendar,
  ) {
    this.idempotency = new Idempotency(register);
  }

  async trial(request: unknown): Promise<Trial> {
    return (await this.calculator.calculate(await this.read(request, { trial: true }))).result;
  }

  issue(request: unknown, actor: Actor, idempotencyKey?: string): Promise<IssuedDecision> {
    return this.idempotency.once(idempotencyKey, actor, { request }, async (claim) => {
      const application = await this.read(request);
      return this.issuer.issue({ actor, claim }, () => this.calculator.calculate(application));
    });
  }

  /** Decides afresh, so an engineer's approval does not carry over. Refinements do, if the axles are the same. */
  async amend(
    id: string,
    request: unknown,
    actor: Actor,
    idempotencyKey?: string,
    { onlyIfApproved = false } = {},
  ): Promise<IssuedDecision> {
    const row = await this.register.row(id);
    return this.idempotency.once(idempotencyKey, actor, { request, amends: row.id }, async (claim) => {
      const application = await this.read(request, { startedOn: row.validFrom });
      const earlier = await this.register.inputs(id);
      const sameAxles = isDeepStrictEqual(earlier.application.vehicle.axles, application.vehicle.axles);
      return this.issuer.issue({ actor, claim, replaces: { row, action: 'amend' } }, async () => {
        const calculation = await this.calculator.calculate(
          application,
          sameAxles ? earlier.refinements : [],
        );
        if (onlyIfApproved && !isApproval(calculation.result.outcome))
          throw new UnapprovedAmendment(row.number, calculation.result);
        return calculation;
      });
    });
  }

  async revoke(id: string, body: unknown, actor: Actor): Promise<IssuedDecision> {
    const { serial, number } = await this.register.row(id);
    const { reason } = validateInput(ReasonDto, body);
    const revocation = { reason, revokedBy: actor.name, revokedOn: this.calendar.today() };
    await this.database.write(async () => {
      const { status } = await endDecision(this.database, serial, 'revoke', revocation.revokedOn, {
        revocation,
      });
      const change = { before: { status }, after: { status: 'revoked', reason } };
      await this.audit.record({ actor, action: auditActionOf('revoke'), subject: number, ...change });
    });
    return this.register.get(id);
  }

  private read(request: unknown, reading: Partial<Reading> = {}): Promise<Application> {
    return readApplication(request, { rules: this.rules, today: this.calendar.today(), ...reading });
  }
}
