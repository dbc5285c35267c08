import { Injectable, NotFoundException } from '@nestjs/common';
import type { FindOptionsWhere } from 'typeorm';
import { Database } from '../database/database';
import { fetchPage, mapPage, type Page } from '../http/paging';
import { validateInput } from '../http/validation';
import { Calendar } from '../settings/calendar';
import { Settings } from '../settings/settings';
import type { DecisionInputs, DecisionSummary, IssuedDecision, Trial } from './decision-types';
import { DecisionQuery } from './search/decision-query';
import { searchRegister } from './search/search-register';
import { DecisionRecord, DecisionRow } from './store/decision.entity';
import { unpack } from './store/packing';
import { rollStatuses } from './store/roll-statuses';
import { issuedOf, type StoredDecision, summaryOf } from './store/views';

/** Reads stored decisions. Wherever an id is asked for, a decision's number will do. */
@Injectable()
export class RegisterService {
  constructor(
    private readonly database: Database,
    private readonly calendar: Calendar,
    private readonly settings: Settings,
  ) {}

  find(where: FindOptionsWhere<DecisionRow>): Promise<DecisionRow | null> {
    return this.database.read((manager) => manager.findOneBy(DecisionRow, where));
  }

  async row(id: string): Promise<DecisionRow> {
    const row = /^[\w-]+$/.test(id) && (await this.find(/^\d{4}-\d+$/.test(id) ? { number: id } : { id }));
    if (!row) throw new NotFoundException('There is no such decision.');
    return row;
  }

  async stored(row: DecisionRow): Promise<StoredDecision> {
    const { application, review, result } = await this.record(row, 'application', 'review', 'result');
    return { row, application, review, result: await unpack<Trial>(result) };
  }

  async get(id: string): Promise<IssuedDecision> {
    return this.view(await this.stored(await this.row(id)));
  }

  view(stored: StoredDecision): IssuedDecision {
    return issuedOf(stored, this.calendar.today(), this.settings.publicUrl);
  }

  async inputs(id: string): Promise<DecisionInputs> {
    return unpack((await this.record(await this.row(id), 'inputs')).inputs);
  }

  async letter(id: string): Promise<{ fileName: string; pdf: Buffer }> {
    const row = await this.row(id);
    return { fileName: `decision-${row.number}.pdf`, pdf: (await this.record(row, 'letter')).letter };
  }

  async search(request: unknown = {}): Promise<Page<DecisionSummary>> {
    const query = validateInput(DecisionQuery, request);
    const today = this.calendar.today();
    if (query.status) await rollStatuses(this.database, today);
    const rows = await fetchPage(query, (window) =>
      this.database.read((manager) => searchRegister(manager, query, window)),
    );
    return mapPage(rows, (row) => summaryOf(row, today));
  }

  countAwaitingReview(): Promise<number> {
    return this.database.read((manager) => manager.countBy(DecisionRow, { status: 'awaiting-review' }));
  }

  record<Part extends keyof DecisionRecord>(
    { serial }: DecisionRow,
    ...parts: Part[]
  ): Promise<Pick<DecisionRecord, Part>> {
    const select = Object.fromEntries(['serial', ...parts].map((part) => [part, true]));
    return this.database.read((manager) =>
      manager.findOneOrFail(DecisionRecord, { where: { serial }, select }),
    );
  }
}
