import { Injectable } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { BridgeEditor } from '../bridges/bridge-editor';
import { BridgesService } from '../bridges/bridges.service';
import { BRIDGES_LOCK } from '../bridges/register';
import { Database } from '../database/database';
import type { Bridge } from '../engine/bridge';
import { siteModelAt } from '../engine/calibration/traffic-source';
import { InputError, refuseIfAny } from '../engine/input-error';
import { LIMITS } from '../engine/limits';
import { rateLegal } from '../engine/rating/legal-rating';
import type { SiteModel } from '../engine/reliability/site-model';
import { validateInput } from '../http/validation';
import { RulesService } from '../rules/rules.service';
import { AttachmentDto, BridgeListDto } from './calibration.dto';
import { StudiesService } from './studies.service';

export interface ModelChange {
  id: string;
  name?: string;
  version: number;
  adtt: number;
  siteModel: string | null;
  /** Under legal traffic. */
  betaBefore: number | null;
  betaAfter: number | null;
}

/** Gives bridges a site's traffic for their β, all of them or none. Rating factors do not change. */
@Injectable()
export class SiteModelsService {
  constructor(
    private readonly database: Database,
    private readonly studies: StudiesService,
    private readonly bridges: BridgesService,
    private readonly editor: BridgeEditor,
    private readonly rules: RulesService,
  ) {}

  async attach(studyId: string, body: unknown, actor: Actor): Promise<{ bridges: ModelChange[] }> {
    const { bridges, site } = validateInput(AttachmentDto, body);
    const { study } = await this.studies.projected(studyId);
    const modelFor = ({ adtt }: Bridge): SiteModel => {
      const { name, points } = siteModelAt(study, adtt, site);
      return { name: `${name}, at an ADTT of ${adtt}`.slice(-LIMITS.nameLength), points };
    };
    return this.change(bridges, modelFor, `Traffic from the study "${study.name}" (${studyId})`, actor);
  }

  detach(body: unknown, actor: Actor): Promise<{ bridges: ModelChange[] }> {
    return this.change(
      validateInput(BridgeListDto, body).bridges,
      () => undefined,
      "Back to the C-06-13 report's traffic",
      actor,
    );
  }

  private async change(
    listed: readonly string[],
    modelFor: (bridge: Bridge) => SiteModel | undefined,
    reason: string,
    actor: Actor,
  ): Promise<{ bridges: ModelChange[] }> {
    const ids = [...new Set(listed)];
    if (ids.length === 0) throw new InputError({ field: 'bridges', message: 'Name at least one bridge.' });
    const { rules } = await this.rules.inForce();
    const betaOf = (bridge: Bridge): number | null => rateLegal(bridge, rules).legal.beta;
    return this.database.locked(BRIDGES_LOCK, async () => {
      const stored = await this.bridges.findMany(ids);
      refuseIfAny(
        ids.flatMap((id) => {
          const found = stored.get(id);
          if (!found || found.retired) return [{ field: 'bridges', message: `There is no bridge ${id}.` }];
          return found.bridge.units.length > 0
            ? []
            : [{ field: 'bridges', message: `Bridge ${id} has no rated sections, and so no β.` }];
        }),
      );
      const changes: ModelChange[] = [];
      for (const before of stored.values()) {
        const { id, name, adtt } = before.bridge;
        const edit = (bridge: Bridge): Bridge => ({ ...bridge, siteModel: modelFor(bridge) });
        const { bridge, version } = await this.editor.update(id, before.version, edit, actor, reason);
        changes.push({
          id,
          name,
          version,
          adtt,
          siteModel: bridge.siteModel?.name ?? null,
          betaBefore: betaOf(before.bridge),
          betaAfter: betaOf(bridge),
        });
      }
      return { bridges: changes };
    });
  }
}
