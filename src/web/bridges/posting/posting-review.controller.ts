import { Controller, Get, Param, Query, Res, type StreamableFile } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { SignedIn } from '../../../accounts/access';
import { BridgesService } from '../../../bridges/bridges.service';
import { DIFFERENCES } from '../../../postings/difference';
import { PostingOrders } from '../../../postings/posting-orders.service';
import { PostingReview } from '../../../postings/posting-review.service';
import { OrderQuery, ReviewQuery } from '../../../postings/posting.dto';
import { signDrawing } from '../../../postings/sign/sign';
import { Pages } from '../../pages/pages';

@ApiExcludeController()
@SignedIn()
@Controller('postings')
export class PostingReviewPages {
  constructor(
    private readonly pages: Pages,
    private readonly review: PostingReview,
    private readonly orders: PostingOrders,
    private readonly bridges: BridgesService,
  ) {}

  @Get()
  async list(@Query() query: ReviewQuery, @Res() response: Response): Promise<void> {
    const list = await this.review.list(query);
    this.pages.send(response, 'postings/review', {
      list,
      differences: DIFFERENCES,
      chosen: query.difference,
    });
  }

  @Get('orders')
  async listOrders(@Query() query: OrderQuery, @Res() response: Response): Promise<void> {
    this.pages.send(response, 'postings/orders', { orders: await this.orders.list(query) });
  }

  @Get('orders/:number')
  async order(@Param('number') number: string, @Res() response: Response): Promise<void> {
    const order = await this.orders.get(number);
    const stored = await this.bridges.latest(order.bridgeId);
    const stands = stored.order?.number === order.number;
    this.pages.send(response, 'postings/order', {
      order,
      stored,
      stands,
      sign: signDrawing(order.ordered, order.sign),
    });
  }

  @Get('orders/:number/letter')
  letter(@Param('number') number: string): Promise<StreamableFile> {
    return this.orders.document(number);
  }
}
