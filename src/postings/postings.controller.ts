import { Body, Controller, Get, HttpCode, Param, Post, Query, StreamableFile } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import { CurrentActor, Roles, SignedIn } from '../accounts/access';
import type { Actor } from '../accounts/actor';
import { AffectedPermitsService } from '../decisions/affected-permits.service';
import type { AffectedPermit } from '../decisions/decision-types';
import { ApiPage, type Page } from '../http/paging';
import type { OrderPlan } from './plan-order';
import { PostingOrders } from './posting-orders.service';
import { type BridgePosting, PostingReview, type ReviewList } from './posting-review.service';
import { OrderQuery, OrderRequest, OrderSchema, ReviewItemSchema, ReviewQuery } from './posting.dto';
import type { OrderRecord } from './posting.entity';

@ApiTags('Postings')
@Controller('api/v1')
export class PostingsController {
  constructor(
    private readonly review: PostingReview,
    private readonly orders: PostingOrders,
    private readonly affected: AffectedPermitsService,
  ) {}

  @Get('postings')
  @SignedIn()
  @ApiOperation({
    summary: 'Bridges whose computed posting differs from the one in force, worst first',
    description:
      '`counts` gives the number of each difference. `pending` counts bridges still being rated after a change.',
  })
  @ApiPage(ReviewItemSchema)
  list(@Query() query: ReviewQuery): Promise<ReviewList> {
    return this.review.list(query);
  }

  @Get('bridges/:id/posting')
  @SignedIn()
  @ApiOperation({ summary: "A bridge's posting in force and its computed one, with β at each" })
  @ApiOkResponse({ schema: { type: 'object' } })
  posting(@Param('id') id: string): Promise<BridgePosting> {
    return this.review.of(id);
  }

  @Post('bridges/:id/posting-trials')
  @HttpCode(200)
  @Roles('engineer')
  @ApiOperation({ summary: 'What an order would say, with β at its weights. Nothing is stored' })
  @ApiOkResponse({ schema: { type: 'object' } })
  trial(@Param('id') id: string, @Body() request: OrderRequest): Promise<OrderPlan> {
    return this.orders.trial(id, request);
  }

  @Post('bridges/:id/posting-orders')
  @Roles('engineer')
  @ApiOperation({
    summary: 'Sign a posting order',
    description: '`affectedPermits` lists the permits that would no longer pass.',
  })
  @ApiCreatedResponse({ type: OrderSchema })
  async issue(
    @Param('id') id: string,
    @Body() request: OrderRequest,
    @CurrentActor() actor: Actor,
  ): Promise<OrderRecord & { affectedPermits: AffectedPermit[] }> {
    const order = await this.orders.issue(id, request, actor);
    return { ...order, affectedPermits: (await this.affected.crossing(order.bridgeId)).permits };
  }

  @Get('posting-orders')
  @SignedIn()
  @ApiOperation({ summary: 'Posting orders, newest first' })
  @ApiPage(OrderSchema)
  listOrders(@Query() query: OrderQuery): Promise<Page<OrderRecord>> {
    return this.orders.list(query);
  }

  @Get('posting-orders/:number')
  @SignedIn()
  @ApiOperation({ summary: 'One posting order' })
  @ApiOkResponse({ type: OrderSchema })
  order(@Param('number') number: string): Promise<OrderRecord> {
    return this.orders.get(number);
  }

  @Get('posting-orders/:number/letter')
  @SignedIn()
  @ApiOperation({ summary: 'The signed order' })
  @ApiProduces('application/pdf')
  @ApiOkResponse({ schema: { type: 'string', format: 'binary' } })
  letter(@Param('number') number: string): Promise<StreamableFile> {
    return this.orders.document(number);
  }
}
