import { setImmediate as letOthersRun } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { BridgesService } from '../bridges/bridges.service';
import { Database } from '../database/database';
import { Calendar } from '../settings/calendar';
import { Shortfalls } from './calculation/shortfalls';
import { GRANTED, isGranted, statusOn } from './decision-status';
import type { AffectedPermit, Application, DecisionSummary, Shortfall } from './decision-types';
import { RegisterService } from './register.service';
import { fromToday } from './request/read-application';
import { EVERY_SERIAL, type Filter, findSerials } from './search/find-serials';
import { bridgeTerm, NETWORK_TERM } from './search/search-terms';
import { DecisionRow } from './store/decision.entity';
import { rollStatuses } from './store/roll-statuses';
import { summaryOf } from './store/views';

const BATCH = 200;

export interface AffectedPermits<Permit = AffectedPermit> {
  permits: Permit[];
  /** How many permits, in force or still to start, were looked at. */
  checked: number;
}

export type PermitWithShortfalls = DecisionSummary & { bridges: Shortfall[] };

/** Finds permits that a bridge, as it is over their remaining days, would no longer pass as issued. */
@Injectable()
export class AffectedPermitsService {
  constructor(
    private readonly database: Database,
    private readonly bridges: BridgesService,
    private readonly shortfalls: Shortfalls,
    private readonly register: RegisterService,
    private readonly calendar: Calendar,
  ) {}

  /** Of those that name the bridge or cover the network. */
  async crossing(bridgeId: string): Promise<AffectedPermits> {
    const { id } = (await this.bridges.latest(bridgeId)).bridge;
    const today = this.calendar.today();
    const found: AffectedPermits = { permits: [], checked: 0 };
    for await (const row of this.granted([[{ term: bridgeTerm(id) }], [{ term: NETWORK_TERM }]], today)) {
      const application = await this.remaining(row, today);
      if (!application.network && !application.route.includes(id)) continue;
      for (const { outcome, ratingFactor, reasons } of await this.shortfalls.of(row, application, id))
        found.permits.push({ ...summaryOf(row, today), now: { outcome, ratingFactor, reasons } });
      found.checked++;
      await letOthersRun();
    }
    return found;
  }

  /** For a change to many bridges at once: an import, or a rule. */
  async all(): Promise<AffectedPermits<PermitWithShortfalls>> {
    const today = this.calendar.today();
    const found: AffectedPermits<PermitWithShortfalls> = { permits: [], checked: 0 };
    for await (const row of this.granted([[]], today)) {
      const bridges = await this.shortfalls.of(row, await this.remaining(row, today));
      if (bridges.length > 0) found.permits.push({ ...summaryOf(row, today), bridges });
      found.checked++;
      await letOthersRun();
    }
    return found;
  }

  /** None for a decision that permits no travel. */
  async bridgesOf(decisionId: string): Promise<Shortfall[]> {
    const [row, today] = [await this.register.row(decisionId), this.calendar.today()];
    return isGranted(statusOn(today, row)) ? this.shortfalls.of(row, await this.remaining(row, today)) : [];
  }

  private async remaining(row: DecisionRow, today: string): Promise<Application> {
    return fromToday((await this.register.record(row, 'application')).application, today);
  }

  private async *granted(anyOf: Filter[][], today: string): AsyncIterable<DecisionRow> {
    await rollStatuses(this.database, today);
    const alternatives = anyOf.flatMap((filters) => GRANTED.map((status) => [...filters, { status }]));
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
