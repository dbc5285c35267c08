import { setImmediate as letOthersRun } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import type { BridgeInForce } from '../bridges/bridge-types';
import { BridgesService } from '../bridges/bridges.service';
import { Database } from '../database/database';
import { decideBridge } from '../engine/rating/decide-bridge';
import { type Permit, permitOf } from '../engine/rating/permit';
import { screenBridge } from '../engine/rating/screen-bridge';
import type { RuleSet } from '../engine/rating/rule-set';
import { RulesService } from '../rules/rules.service';
import { Calendar } from '../settings/calendar';
import { refinedBridge } from './calculation/calculate';
import { isStricter, worsening } from './calculation/worsening';
import type { AffectedPermit, Application } from './decision-types';
import { RegisterService } from './register.service';
import { fromToday } from './request/read-application';
import { EVERY_SERIAL, findSerials } from './search/find-serials';
import { bridgeTerm, NETWORK_TERM } from './search/search-terms';
import { DecisionRow } from './store/decision.entity';
import { rollStatuses } from './store/roll-statuses';
import { summaryOf } from './store/views';

const BATCH = 200;

export interface AffectedPermits {
  permits: AffectedPermit[];
  /** Permits in force, or still to start, that name the bridge or cover the network. */
  checked: number;
}

function permitFor({ vehicle, category, crawl }: Application, rules: RuleSet): Permit | undefined {
  const trips = rules.permitCategories.find(({ key }) => key === category)?.trips;
  return trips === 'single' || (trips && !crawl) ? permitOf({ vehicle, category, crawl, rules }) : undefined;
}

@Injectable()
export class AffectedPermitsService {
  constructor(
    private readonly database: Database,
    private readonly bridges: BridgesService,
    private readonly rules: RulesService,
    private readonly register: RegisterService,
    private readonly calendar: Calendar,
  ) {}

  /** The permits that the bridge, as it is over their remaining days, would no longer pass as issued. */
  async crossing(bridgeId: string): Promise<AffectedPermits> {
    const { id } = (await this.bridges.get(bridgeId)).bridge;
    const today = this.calendar.today();
    const byDays = new Map<string, { bridge?: BridgeInForce; rules: RuleSet }>();
    const found: AffectedPermits = { permits: [], checked: 0 };
    for await (const row of this.granted(id, today)) {
      const application = fromToday((await this.register.record(row, 'application')).application, today);
      if (!application.network && !application.route.includes(id)) continue;
      const { validFrom: from, validTo: to } = application;
      const held = byDays.get(from + to) ?? {
        bridge: (await this.bridges.inForce([id], { from, to })).get(id),
        rules: (await this.rules.inForce(from)).rules,
      };
      byDays.set(from + to, held);
      const now = held.bridge && (await this.fault(row, held.bridge, permitFor(application, held.rules)));
      if (now) found.permits.push({ ...summaryOf(row, today), now });
      found.checked++;
      await letOthersRun();
    }
    return found;
  }

  private async fault(
    row: DecisionRow,
    inForce: BridgeInForce,
    current?: Permit,
  ): Promise<AffectedPermit['now'] | undefined> {
    if (current && screenBridge(inForce.bridge, current).outcome === 'approved') return undefined;
    const { id } = inForce.bridge;
    const [{ result }, inputs] = [await this.register.stored(row), await this.register.inputs(row.id)];
    if (result.network?.avoid.some((avoided) => avoided.id === id)) return undefined;
    // A permit outlives its category, and is then held to the rules that it was issued under.
    const permit = current ?? permitOf({ ...inputs.application, rules: inputs.rules });
    const now = decideBridge(refinedBridge(inForce, inputs.refinements), permit);
    const reasons = worsening(
      result.bridges.find((bridge) => bridge.id === id),
      now,
    );
    const used = result.bridgeVersions.find((bridge) => bridge.id === id);
    // The engine knows that a bridge is posted, but not at what weight.
    if (used && isStricter((await this.bridges.version(id, used.version)).order, inForce.order))
      reasons.push(`Posting order ${inForce.order?.number} has lowered its weight limit.`);
    return reasons.length > 0 ? { outcome: now.outcome, ratingFactor: now.ratingFactor, reasons } : undefined;
  }

  private async *granted(bridgeId: string, today: string): AsyncIterable<DecisionRow> {
    await rollStatuses(this.database, today);
    const alternatives = [bridgeTerm(bridgeId), NETWORK_TERM].flatMap((term) =>
      ['in-force', 'not-yet-in-force'].map((status) => [{ term }, { status }]),
    );
    for (let last = EVERY_SERIAL.last; ;) {
      const rows = await this.database.read(async (manager) => {
        const serials = await findSerials(
          manager,
          alternatives,
          { ...EVERY_SERIAL, last },
          { skip: 0, take: BATCH },
        );
        return manager.find(DecisionRow, { where: { serial: In(serials) }, order: { serial: 'DESC' } });
      });
      yield* rows;
      if (rows.length < BATCH) return;
      last = rows[BATCH - 1].serial - 1;
    }
  }
}
