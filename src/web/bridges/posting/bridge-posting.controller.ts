import { Body, Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles, SignedIn } from '../../../accounts/access';
import type { Actor } from '../../../accounts/actor';
import { BridgesService } from '../../../bridges/bridges.service';
import { AffectedPermitsService } from '../../../decisions/affected-permits.service';
import { describePlace } from '../../../engine/rating/phrases';
import { WEIGHTS } from '../../../postings/difference';
import { PostingOrders } from '../../../postings/posting-orders.service';
import { type BridgePosting, PostingReview } from '../../../postings/posting-review.service';
import { signDrawing } from '../../../postings/sign/sign';
import { RulesService } from '../../../rules/rules.service';
import { Form, type FormValues, textOf } from '../../pages/form';
import { Pages } from '../../pages/pages';
import { afterChange } from '../after-change';
import { betaVerdict } from '../rating/reliability-view';
import { typedNumber } from './typed-number';

const TEMPLATE = 'postings/posting';

function requestOf(values: FormValues): object {
  const [status, version, reason, sign] = ['status', 'version', 'reason', 'sign'].map((name) =>
    textOf(values, name),
  );
  const weights =
    status === 'posted' ? WEIGHTS.map((weight) => [weight, typedNumber(values, weight)] as const) : [];
  // With no status the computed posting would be accepted, which is not what an empty choice means.
  return { status: status || 'none', version, reason, sign, ...Object.fromEntries(weights) };
}

@ApiExcludeController()
@Controller('bridges/:id/posting')
export class BridgePostingPages {
  constructor(
    private readonly pages: Pages,
    private readonly bridges: BridgesService,
    private readonly rules: RulesService,
    private readonly review: PostingReview,
    private readonly orders: PostingOrders,
    private readonly affected: AffectedPermitsService,
  ) {}

  @Get()
  @SignedIn()
  async show(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const context = await this.context(id);
    const { computed, inForce, version } = context.posting;
    this.pages.send(response, TEMPLATE, {
      ...context,
      form: new Form({ ...(computed ?? inForce), version, sign: 'R12-5' }),
    });
  }

  @Post()
  @Roles('engineer')
  order(
    @Param('id') id: string,
    @Body() values: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    return this.pages.submit(
      response,
      { template: TEMPLATE, values, context: () => this.context(id) },
      async () => {
        if (textOf(values, 'do') === 'preview') return this.preview(id, values, response);
        const { number, bridgeId } = await this.orders.issue(id, requestOf(values), actor);
        this.pages.redirect(
          response,
          ...(await afterChange(this.affected, bridgeId, `Order ${number} is signed.`, 'posting')),
        );
      },
    );
  }

  private async preview(id: string, values: FormValues, response: Response): Promise<void> {
    const plan = await this.orders.trial(id, requestOf(values));
    const preview = {
      ...plan,
      drawing: signDrawing(plan.ordered, plan.sign),
      verdict: betaVerdict(plan.ordered.status === 'open' ? plan.beta : plan.postedBeta),
    };
    this.pages.send(response, TEMPLATE, { ...(await this.context(id)), preview, form: new Form(values) });
  }

  private async context(id: string): Promise<{ posting: BridgePosting } & Record<string, unknown>> {
    const stored = await this.bridges.get(id);
    const posting = await this.review.of(id);
    const order = posting.order && (await this.orders.get(posting.order.number));
    return {
      stored,
      posting,
      order,
      rules: (await this.rules.inForce()).rules,
      place: posting.governing && describePlace(stored.bridge, posting.governing),
      signs: {
        inForce: signDrawing(posting.inForce, order?.sign),
        computed: posting.computed && signDrawing(posting.computed),
      },
      verdicts: {
        inForce: betaVerdict(posting.inForceBeta ?? posting.beta),
        computed: betaVerdict(posting.computedBeta ?? posting.beta),
      },
      orders: await this.orders.list({ bridge: stored.bridge.id, page: 1, pageSize: 50 }),
    };
  }
}
