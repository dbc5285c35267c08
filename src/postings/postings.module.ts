import { Module } from '@nestjs/common';
import { BridgesModule } from '../bridges/bridges.module';
import { DecisionsModule } from '../decisions/decisions.module';
import { LettersModule } from '../letters/letters.module';
import { RulesInForceModule } from '../rules/rules-in-force.module';
import { ComputedPostings } from './computed-postings';
import { PostingOrders } from './posting-orders.service';
import { PostingReview } from './posting-review.service';
import { PostingsController } from './postings.controller';
import { RestrictionsController } from './restrictions.controller';

@Module({
  imports: [BridgesModule, RulesInForceModule, LettersModule, DecisionsModule],
  controllers: [PostingsController, RestrictionsController],
  providers: [ComputedPostings, PostingOrders, PostingReview],
  exports: [PostingOrders, PostingReview],
})
export class PostingsModule {}
