import { Module } from '@nestjs/common';
import { BridgesModule } from '../../bridges/bridges.module';
import { DecisionsModule } from '../../decisions/decisions.module';
import { PostingsModule } from '../../postings/postings.module';
import { RulesInForceModule } from '../../rules/rules-in-force.module';
import { BridgeListPages } from './bridge-list.controller';
import { BridgeRecordPages } from './bridge-record.controller';
import { BridgeFormPages } from './form/bridge-form.controller';
import { BridgePostingPages } from './posting/bridge-posting.controller';
import { PostingReviewPages } from './posting/posting-review.controller';
import { RestrictionPages } from './posting/restrictions.controller';
import { BridgeRatingPage } from './rating/bridge-rating.controller';

@Module({
  imports: [BridgesModule, PostingsModule, DecisionsModule, RulesInForceModule],
  // The form comes before the bridge's own page, so that /bridges/new is not taken for a bridge.
  controllers: [
    BridgeListPages,
    BridgeFormPages,
    BridgeRatingPage,
    BridgeRecordPages,
    BridgePostingPages,
    RestrictionPages,
    PostingReviewPages,
  ],
})
export class BridgePagesModule {}
