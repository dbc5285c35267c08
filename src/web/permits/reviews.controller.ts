import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { RegisterService } from '../../decisions/register.service';
import { ReviewsService } from '../../decisions/reviews.service';
import { filledIn, type FormValues, textOf } from '../pages/form';
import { Pages } from '../pages/pages';
import { truckView } from './truck-view';

const TEMPLATE = 'permits/review';

@ApiExcludeController()
@Roles('engineer')
@Controller('reviews')
export class ReviewsController {
  constructor(
    private readonly pages: Pages,
    private readonly register: RegisterService,
    private readonly reviews: ReviewsService,
  ) {}

  @Get()
  async queue(@Query() query: FormValues, @Res() response: Response): Promise<void> {
    const permits = await this.register.search({
      ...filledIn(query, ['page']),
      status: 'awaiting-review',
      order: 'oldest',
    });
    this.pages.send(response, 'permits/queue', {
      permits,
      waiting: await this.register.countAwaitingReview(),
    });
  }

  @Get(':id')
  async show(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const context = await this.contextOf(id);
    if (context.recheck) this.pages.send(response, TEMPLATE, context);
    else
      this.pages.redirect(response, `/permits/${id}`, {
        kind: 'info',
        text: 'This is not waiting for a review.',
      });
  }

  @Post(':id')
  async decide(
    @Param('id') id: string,
    @Body() values: FormValues = {},
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const conditions = textOf(values, 'conditions')
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
    await this.pages.submit(
      response,
      { template: TEMPLATE, values, context: () => this.contextOf(id) },
      async () => {
        const review = { ...filledIn(values, ['outcome', 'reason', 'fingerprint']), conditions };
        const decided = await this.reviews.review(id, review, actor);
        this.pages.redirect(response, `/permits/${decided.id}`, {
          kind: 'info',
          text: `Your decision is in the register as ${decided.number}.`,
        });
      },
    );
  }

  /** There is no `recheck` once someone has decided it. */
  private async contextOf(id: string): Promise<Record<'permit' | 'truck' | 'recheck', object | undefined>> {
    const permit = await this.register.get(id);
    const recheck = permit.actions.includes('review') ? await this.reviews.recheck(id) : undefined;
    return { permit, recheck, truck: truckView(permit.vehicle, permit.legalWeight) };
  }
}
