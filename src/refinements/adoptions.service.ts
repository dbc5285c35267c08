import { ConflictException, Injectable } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { AuditService } from '../audit/audit.service';
import { BridgeEditor } from '../bridges/bridge-editor';
import type { StoredBridge } from '../bridges/bridge-types';
import { Database } from '../database/database';
import { ReviewsService } from '../decisions/reviews.service';
import type { Bridge, Refinement } from '../engine/bridge';
import { validateInput } from '../http/validation';
import { Calendar } from '../settings/calendar';
import { refinementOf } from './compare-factors';
import { RefinedAnalysisRow } from './refined-analysis.entity';
import type { Adoption, RefinedAnalysis } from './refinement-types';
import { RefinementAdoptionDto, WithdrawalDto } from './refinement.dto';
import { RefinementsService } from './refinements.service';

/** Puts an analysis's distribution factors to use. They come only from a stored analysis, never from a request. */
@Injectable()
export class AdoptionsService {
  constructor(
    private readonly database: Database,
    private readonly refinements: RefinementsService,
    private readonly editor: BridgeEditor,
    private readonly reviews: ReviewsService,
    private readonly audit: AuditService,
    private readonly calendar: Calendar,
  ) {}

  async adopt(id: string, body: unknown, actor: Actor): Promise<Adoption> {
    const analysis = await this.refinements.get(id);
    const { reason } = validateInput(RefinementAdoptionDto, body);
    const { reference, scope, bridgeId, bridgeVersion, crossSection, permit } = analysis;
    if (analysis.adoption)
      throw new ConflictException(`${analysis.adoption.adoptedBy} has already adopted ${reference}.`);
    const refinement = refinementOf(analysis, { reference, scope, adoptedBy: actor.name });
    const adoption = { adoptedBy: actor.name, adoptedAt: this.calendar.now(), reason };
    const record = (made: Partial<Adoption>): Promise<Adoption> =>
      this.record(analysis, refinement, actor, { ...adoption, ...made });
    if (permit) {
      const { id, number } = await this.reviews.refine(
        permit.id,
        { bridgeId, bridgeVersion, refinement },
        actor,
        (decision) => record({ decision }),
      );
      return { ...adoption, decision: { id, number } };
    }
    return this.database.write(async () => {
      const edit = (bridge: Bridge): Bridge => ({ ...bridge, crossSection, refinements: [refinement] });
      const { version } = await this.editor.update(
        bridgeId,
        bridgeVersion,
        edit,
        actor,
        `Adopted ${reference}: ${reason}`,
      );
      return record({ bridgeVersion: version });
    });
  }

  /** Returns a bridge to the simple method. */
  async withdraw(body: unknown, actor: Actor): Promise<StoredBridge> {
    const { bridgeId, bridgeVersion, reason } = validateInput(WithdrawalDto, body);
    return this.database.write(async () => {
      let before: Bridge['refinements'];
      const edit = ({ refinements, ...bridge }: Bridge): Bridge => {
        if (!refinements?.length) throw new ConflictException(`Bridge ${bridgeId} has no refined factors.`);
        before = refinements;
        return bridge;
      };
      const stored = await this.editor.update(
        bridgeId,
        bridgeVersion,
        edit,
        actor,
        `Withdrew refined factors: ${reason}`,
      );
      await this.audit.record({
        actor,
        action: 'refinement.withdrawn',
        subject: bridgeId,
        before,
        after: { reason },
      });
      return stored;
    });
  }

  private record(
    analysis: RefinedAnalysis,
    refinement: Refinement,
    actor: Actor,
    adoption: Adoption,
  ): Promise<Adoption> {
    return this.database.write(async (manager) => {
      await manager.update(RefinedAnalysisRow, { id: analysis.id }, { adoption });
      await this.audit.record({
        actor,
        action: 'refinement.adopted',
        subject: analysis.bridgeId,
        before: { ratingFactor: analysis.ratingFactorBefore },
        after: {
          ratingFactor: analysis.ratingFactorAfter,
          permit: analysis.permitNumber,
          ...refinement,
          ...adoption,
        },
      });
      return adoption;
    });
  }
}
