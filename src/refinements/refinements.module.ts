import { Module } from '@nestjs/common';
import { BridgesModule } from '../bridges/bridges.module';
import { DecisionsModule } from '../decisions/decisions.module';
import { RulesInForceModule } from '../rules/rules-in-force.module';
import { AdoptionsService } from './adoptions.service';
import { RefinementRequests } from './refinement-requests';
import { RefinementsController } from './refinements.controller';
import { RefinementsService } from './refinements.service';

const services = [RefinementRequests, RefinementsService, AdoptionsService];

@Module({
  imports: [BridgesModule, DecisionsModule, RulesInForceModule],
  controllers: [RefinementsController],
  providers: services,
  exports: services,
})
export class RefinementsModule {}
