import { ConflictException, Injectable } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { BridgeEditor } from '../bridges/bridge-editor';
import { BridgesService } from '../bridges/bridges.service';
import { Database } from '../database/database';
import type { IssuedDecision } from '../decisions/decision-types';
import { RegisterService } from '../decisions/register.service';
import type { CrossSection } from '../engine/analysis/cross-section';
import { checkRefinable } from '../engine/analysis/deck/check-refinable';
import { InputError, refuseIfAny } from '../engine/input-error';
import { checkDeflectionRatio } from '../engine/reliability/system/simulate-position';
import { validateInput } from '../http/validation';
import type { JobStatus } from '../jobs/job-types';
import { JobsService } from '../jobs/jobs.service';
import { RulesService } from '../rules/rules.service';
import { Calendar } from '../settings/calendar';
import { REFINEMENT_JOB, type RefinedPermit, type RefinementInput } from './refinement-types';
import { RefinementRequestDto } from './refinement.dto';

function permitOn(bridgeId: string, { id, number, application }: IssuedDecision): RefinedPermit {
  const { route, vehicle, category, crawl } = application;
  if (route.includes(bridgeId)) return { id, number, vehicle, category, crawl };
  throw new InputError({ field: 'permit', message: `Bridge ${bridgeId} is not on the route of ${number}.` });
}

/** Checks a request for a refined analysis, and starts its job. */
@Injectable()
export class RefinementRequests {
  constructor(
    private readonly database: Database,
    private readonly bridges: BridgesService,
    private readonly editor: BridgeEditor,
    private readonly register: RegisterService,
    private readonly rules: RulesService,
    private readonly jobs: JobsService,
    private readonly calendar: Calendar,
  ) {}

  async start(body: unknown, actor: Actor): Promise<JobStatus> {
    const request = validateInput(RefinementRequestDto, body);
    const { line, deflectionRatio } = request;
    const { bridge, version } = await this.bridges.get(request.bridgeId);
    if ((request.bridgeVersion ?? version) !== version) {
      throw new ConflictException(
        `Bridge ${bridge.id} is now at version ${version}. Look at it again first.`,
      );
    }
    const decision = request.permit === undefined ? undefined : await this.register.get(request.permit);
    const permit = decision && permitOn(bridge.id, decision);
    const crossSection = (request.crossSection as CrossSection | undefined) ?? bridge.crossSection;
    if (!crossSection)
      throw new InputError({ field: 'crossSection', message: 'The bridge has no cross-section. Give one.' });
    refuseIfAny([
      ...checkRefinable(bridge, { crossSection, lanes: bridge.lanes, vehicle: permit?.vehicle, line }),
      ...(deflectionRatio === undefined ? [] : checkDeflectionRatio(deflectionRatio)),
    ]);
    return this.database.write(async () => {
      if (request.saveCrossSection) {
        await this.editor.update(
          bridge.id,
          version,
          (stored) => ({ ...stored, crossSection }),
          actor,
          'Cross-section entered',
        );
      }
      const input: RefinementInput = {
        ...(await this.asDecided(bridge.id, decision)),
        crossSection,
        permit,
        line,
        deflectionRatio,
      };
      const title = `Refined analysis of bridge ${bridge.id}${permit ? ` for permit ${permit.number}` : ''}`;
      return this.jobs.submit({ kind: REFINEMENT_JOB, input, actor, title, resultPath: '/refinements/:id' });
    });
  }

  /** The bridge and rules that adoption would decide on: those of the permit's remaining days, or of today. */
  private async asDecided(
    id: string,
    decision?: IssuedDecision,
  ): Promise<Pick<RefinementInput, 'bridge' | 'bridgeVersion' | 'rules'>> {
    const today = this.calendar.today();
    const [from, to] = [decision?.validFrom, decision?.validTo].map((day) =>
      day && day > today ? day : today,
    );
    const { bridge, version } =
      (await this.bridges.inForce([id], { from, to })).get(id) ?? (await this.bridges.get(id));
    return { bridge, bridgeVersion: version, rules: (await this.rules.inForce(from)).rules };
  }
}
