import { Module } from '@nestjs/common';
import { BridgesModule } from '../../bridges/bridges.module';
import { DecisionsModule } from '../../decisions/decisions.module';
import { RefinementsModule } from '../../refinements/refinements.module';
import { AnalysisPagesController } from './analysis-pages.controller';
import { RefinePagesController } from './refine-pages.controller';

@Module({
  imports: [BridgesModule, DecisionsModule, RefinementsModule],
  controllers: [RefinePagesController, AnalysisPagesController],
})
export class RefinementPagesModule {}
