import { Injectable, NotFoundException, StreamableFile } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Actor } from '../accounts/actor';
import { AuditService } from '../audit/audit.service';
import { BridgeEditor } from '../bridges/bridge-editor';
import type { Bridge } from '../engine/bridge';
import { BridgesService } from '../bridges/bridges.service';
import { Database } from '../database/database';
import { refuseIfAny } from '../engine/input-error';
import { pdfDownload } from '../http/download';
import { fetchPage, mapPage, type Page } from '../http/paging';
import { validateInput } from '../http/validation';
import { LettersService } from '../letters/letters.service';
import { longDay } from '../formats/display';
import { RulesService } from '../rules/rules.service';
import { Calendar } from '../settings/calendar';
import { writeOrder } from './order-document';
import { checkWithoutReason, type OrderPlan, planOrder } from './plan-order';
import { type OrderQuery, OrderRequest } from './posting.dto';
import { type OrderRecord, PostingOrder } from './posting.entity';

const NUMBER = /^PO-\d{4}-\d+$/;

const recordOf = ({ sequence, pdf, ...record }: PostingOrder): OrderRecord => record;

@Injectable()
export class PostingOrders {
  constructor(
    private readonly database: Database,
    private readonly bridges: BridgesService,
    private readonly editor: BridgeEditor,
    private readonly rules: RulesService,
    private readonly letters: LettersService,
    private readonly audit: AuditService,
    private readonly calendar: Calendar,
  ) {}

  /** What an order would say. It stores nothing. */
  async trial(id: string, body: unknown): Promise<OrderPlan> {
    const request = validateInput(OrderRequest, body);
    return planOrder(await this.bridges.get(id), (await this.rules.inForce()).rules, request);
  }

  /** The order, its signed document and the bridge's new status are stored together or not at all. */
  async issue(id: string, body: unknown, actor: Actor): Promise<OrderRecord> {
    const request = validateInput(OrderRequest, body);
    const { rules } = await this.rules.inForce();
    return this.editor.from(id, request.version, async (stored, manager) => {
      const plan = planOrder(stored, rules, request);
      if (!request.reason) refuseIfAny(checkWithoutReason(plan));
      const { bridge, version } = stored;
      const { ordered, inForce, computed, sign, ratingFactor, beta, postedBeta } = plan;
      const { sequence, ...issued } = await this.nextNumber(manager);
      const order: OrderRecord = {
        ...issued,
        bridgeId: bridge.id,
        bridgeName: bridge.name ?? null,
        bridgeVersion: version,
        ordered,
        previous: inForce,
        computed,
        sign,
        ratingFactor,
        beta,
        postedBeta,
        rules: rules.name,
        reason: request.reason ?? null,
        issuedBy: actor.name,
      };
      await manager.insert(PostingOrder, { ...order, sequence, pdf: await this.sign(order, plan, bridge) });
      await this.editor.applyOrder(
        id,
        version,
        { number: order.number, ...ordered },
        actor,
        order.reason ?? 'Computed posting accepted',
      );
      await this.audit.record({
        actor,
        action: 'posting-order.issued',
        subject: order.number,
        before: inForce,
        after: order,
      });
      return order;
    });
  }

  /** Newest first. */
  async list({ bridge, ...query }: OrderQuery): Promise<Page<OrderRecord>> {
    const where = bridge === undefined ? {} : { bridgeId: bridge };
    const page = await this.database.read((manager) =>
      fetchPage(query, (window) =>
        manager.find(PostingOrder, { where, order: { sequence: 'DESC' }, ...window }),
      ),
    );
    return mapPage(page, recordOf);
  }

  async get(number: string): Promise<OrderRecord> {
    const order =
      NUMBER.test(number) &&
      (await this.database.read((manager) => manager.findOneBy(PostingOrder, { number })));
    if (!order) throw new NotFoundException('There is no such posting order.');
    return recordOf(order);
  }

  async document(number: string): Promise<StreamableFile> {
    await this.get(number);
    const { pdf } = await this.database.read((manager) =>
      manager.findOneOrFail(PostingOrder, { where: { number }, select: { sequence: true, pdf: true } }),
    );
    return pdfDownload(pdf, `${number}.pdf`);
  }

  private async nextNumber(
    manager: EntityManager,
  ): Promise<Pick<PostingOrder, 'sequence' | 'number' | 'issuedAt' | 'issuedOn'>> {
    const sequence = ((await manager.maximum(PostingOrder, 'sequence')) ?? 0) + 1;
    const issuedAt = this.calendar.now();
    const issuedOn = this.calendar.dayOf(issuedAt);
    return {
      sequence,
      number: `PO-${issuedOn.slice(0, 4)}-${String(sequence).padStart(5, '0')}`,
      issuedAt,
      issuedOn,
    };
  }

  private sign(order: OrderRecord, plan: OrderPlan, bridge: Bridge): Promise<Buffer> {
    const wording = this.letters.wording('posting-order');
    const heading = { title: wording.say('title'), number: order.number, date: longDay(order.issuedOn) };
    return this.letters.sign(heading, (document) => writeOrder(document, { order, plan, bridge, wording }));
  }
}
