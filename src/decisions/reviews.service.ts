import { ConflictException, Injectable } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { BridgesService } from '../bridges/bridges.service';
import type { Refinement } from '../engine/bridge';
import { InputError } from '../engine/input-error';
import { validateInput } from '../http/validation';
import type { EngineerReview } from '../letters/letter-input';
import { fingerprintOf } from '../rules/fingerprint';
import { Calendar } from '../settings/calendar';
import { type Calculation, Calculator } from './calculation/calculator';
import { loweredPosting } from './calculation/lowered-posting';
import { recheckOf } from './calculation/recheck';
import type { IssuedDecision, Recheck, Trial } from './decision-types';
import { RegisterService } from './register.service';
import { fromToday } from './request/read-application';
import { PermitRefinementDto, ReviewDto } from './request/review.dto';
import type { DecisionRow } from './store/decision.entity';
import { Issuer } from './store/issuer';
import type { Issuing } from './store/new-decision';

const datesPassed = (validTo: string): string =>
  `Its last day, ${validTo}, has passed. A clerk can amend the dates.`;

function refuseUnlessApprovable(
  { obstacles, changes, fingerprint }: Recheck,
  seen: string | undefined,
): void {
  if (obstacles.length > 0)
    throw new ConflictException(`This permit cannot be approved. ${obstacles.join(' ')}`);
  if (seen ? seen === fingerprint : changes.length === 0) return;
  throw new ConflictException(
    ['A bridge or a rule has changed. Look at the result again.', ...changes].join(' '),
  );
}

/** An approval is one with conditions exactly when the engineer or the calculation sets any. */
function verdictOf(
  { outcome, conditions: given = [] }: ReviewDto,
  { bridges }: Trial,
): Pick<EngineerReview, 'outcome' | 'conditions'> {
  if (outcome === 'denied') return { outcome, conditions: [] };
  const conditions = given.map((condition) => condition.trim()).filter(Boolean);
  if (conditions.length > 0 || bridges.some((bridge) => bridge.conditions.length > 0))
    return { outcome: 'approved-with-conditions', conditions };
  if (outcome === 'approved') return { outcome, conditions };
  throw new InputError({ field: 'conditions', message: 'Give at least one condition.' });
}

/** What an engineer does with a permit. Each act is a new decision, on the bridges as they are now. */
@Injectable()
export class ReviewsService {
  constructor(
    private readonly bridges: BridgesService,
    private readonly calculator: Calculator,
    private readonly issuer: Issuer,
    private readonly register: RegisterService,
    private readonly calendar: Calendar,
  ) {}

  async recheck(id: string): Promise<Recheck> {
    return (await this.calculateAgain(await this.register.row(id))).recheck;
  }

  async review(id: string, body: unknown, actor: Actor): Promise<IssuedDecision> {
    const row = await this.register.row(id);
    const request = validateInput(ReviewDto, body);
    return this.issuer.issue({ actor, replaces: { row, action: 'review' } }, async () => {
      const { calculation, recheck } = await this.calculateAgain(row);
      if (request.outcome !== 'denied') refuseUnlessApprovable(recheck, request.fingerprint);
      const made = { engineer: actor.name, reason: request.reason, decidedOn: this.calendar.today() };
      return { ...calculation, review: { ...made, ...verdictOf(request, recheck) } };
    });
  }

  /** Decides again with a refined analysis of this permit's vehicle on one of its bridges. */
  async refine(
    id: string,
    body: unknown,
    actor: Actor,
    alongWith?: Issuing['alongWith'],
  ): Promise<IssuedDecision> {
    const row = await this.register.row(id);
    const { bridgeId, bridgeVersion, refinement } = validateInput(PermitRefinementDto, body);
    const { application, refinements } = await this.register.inputs(id);
    if (!application.route.includes(bridgeId))
      throw new InputError({
        field: 'bridgeId',
        message: `Bridge ${bridgeId} is not on the route of ${row.number}.`,
      });
    const today = this.calendar.today();
    if (row.validTo < today) throw new ConflictException(datesPassed(row.validTo));
    const adopted = {
      bridgeId,
      bridgeVersion,
      refinement: { ...(refinement as Refinement), scope: 'permit' as const, adoptedBy: actor.name },
    };
    const others = refinements.filter((other) => other.bridgeId !== bridgeId);
    return this.issuer.issue({ actor, alongWith, replaces: { row, action: 'refine' } }, async () => {
      const calculation = await this.calculator.calculate(fromToday(application, today), [
        ...others,
        adopted,
      ]);
      if (calculation.inputs.refinements.includes(adopted)) return calculation;
      throw new ConflictException(`Bridge ${bridgeId} has changed since the analysis. Analyze it again.`);
    });
  }

  private async loweredPostings(before: Trial, now: Trial): Promise<string[]> {
    const used = new Map(before.bridgeVersions.map(({ id, version }) => [id, version]));
    const changes: string[] = [];
    for (const { id, version } of now.bridgeVersions) {
      if (used.get(id) === version) continue;
      const lowered = await loweredPosting(
        this.bridges,
        used.get(id),
        await this.bridges.version(id, version),
      );
      changes.push(...lowered.map((change) => `Bridge ${id}: ${change}`));
    }
    return changes;
  }

  /** An application that can no longer be calculated keeps its stored result, and can only be denied. */
  private async calculateAgain(row: DecisionRow): Promise<{ calculation: Calculation; recheck: Recheck }> {
    const [{ result }, inputs] = [await this.register.stored(row), await this.register.inputs(row.id)];
    const today = this.calendar.today();
    let obstacles = [datesPassed(row.validTo)];
    try {
      if (row.validTo >= today) {
        const calculation = await this.calculator.calculate(
          fromToday(inputs.application, today),
          inputs.refinements,
        );
        const recheck = recheckOf(result, calculation);
        recheck.changes.push(...(await this.loweredPostings(result, recheck)));
        return { calculation, recheck };
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      obstacles = error.problems.map(({ message }) => message);
    }
    return {
      calculation: { inputs, result, isCurrent: () => Promise.resolve(true) },
      recheck: { ...result, changes: [], obstacles, fingerprint: fingerprintOf(obstacles) },
    };
  }
}
