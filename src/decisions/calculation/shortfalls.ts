import { Injectable } from '@nestjs/common';
import type { BridgeInForce, Days } from '../../bridges/bridge-types';
import { BridgesService } from '../../bridges/bridges.service';
import { decideBridge } from '../../engine/rating/permits/decide-bridge';
import { permitOf, type PermitRequest } from '../../engine/rating/permits/permit';
import { screenBridge } from '../../engine/rating/permits/screen-bridge';
import { NetworkScreening } from '../../network/network-screening';
import { RulesService } from '../../rules/rules.service';
import type { Application, Shortfall } from '../decision-types';
import { RegisterService } from '../register.service';
import type { DecisionRow } from '../store/decision.entity';
import { refinedBridge } from './calculate';
import { loweredPosting } from './lowered-posting';
import { worsening } from './worsening';

const RETIRED: Omit<Shortfall, 'id'> = {
  outcome: 'denied',
  ratingFactor: null,
  reasons: ['The bridge was retired.'],
};

/** Holds a permit against its bridges as they are now. */
@Injectable()
export class Shortfalls {
  constructor(
    private readonly bridges: BridgesService,
    private readonly rules: RulesService,
    private readonly register: RegisterService,
    private readonly network: NetworkScreening,
  ) {}

  /** `application` has the permit's remaining days. Without `only`, every bridge that it covers is checked. */
  async of(row: DecisionRow, application: Application, only?: string): Promise<Shortfall[]> {
    const days = { from: application.validFrom, to: application.validTo };
    const request = await this.requestOf(row, application);
    const permit = permitOf(request);
    const ids = only ? [only] : application.network ? await this.failing(request, days) : application.route;
    const found = await this.bridges.inForce(ids, days);
    const doubtful = [...new Set(ids)].filter((id) => {
      const inForce = found.get(id);
      return inForce ? screenBridge(inForce.bridge, permit).outcome !== 'approved' : !application.network;
    });
    if (doubtful.length === 0) return [];

    const [{ result }, { refinements }] = [
      await this.register.stored(row),
      await this.register.inputs(row.id),
    ];
    const avoided = new Set(result.network?.avoid.map(({ id }) => id));
    const examine = async (id: string, inForce?: BridgeInForce): Promise<Shortfall> => {
      if (!inForce) return { id, ...RETIRED };
      const now = decideBridge(refinedBridge(inForce, refinements), permit);
      const isThis = (bridge: { id: string }): boolean => bridge.id === id;
      const reasons = [
        ...worsening(result.bridges.find(isThis), now),
        ...(await loweredPosting(this.bridges, result.bridgeVersions.find(isThis)?.version, inForce)),
      ];
      return { id, outcome: now.outcome, ratingFactor: now.ratingFactor, reasons };
    };
    const shortfalls: Shortfall[] = [];
    for (const id of doubtful) if (!avoided.has(id)) shortfalls.push(await examine(id, found.get(id)));
    return shortfalls.filter(({ reasons }) => reasons.length > 0);
  }

  /** A permit outlives its category, and is then held to the rules that it was issued under. */
  private async requestOf(row: DecisionRow, application: Application): Promise<PermitRequest> {
    const { vehicle, category, crawl, validFrom } = application;
    const { rules } = await this.rules.inForce(validFrom);
    const trips = rules.permitCategories.find(({ key }) => key === category)?.trips;
    const stillFits = trips === 'single' || (trips && !crawl);
    return {
      vehicle,
      category,
      crawl,
      rules: stillFits ? rules : (await this.register.inputs(row.id)).rules,
    };
  }

  private async failing(request: PermitRequest, days: Days): Promise<string[]> {
    const screened = await this.network.screen(request, days);
    return screened.filter(({ outcome }) => outcome !== 'approved').map(({ id }) => id);
  }
}
