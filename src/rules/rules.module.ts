import { Module } from '@nestjs/common';
import { LegalTrucksModule } from '../legal-trucks/legal-trucks.module';
import { LoadFactorsModule } from '../load-factors/load-factors.module';
import { PermitCategoriesModule } from '../permit-categories/permit-categories.module';
import { ProposalsController } from './proposals.controller';
import { ProposalsService } from './proposals.service';
import { RuleChangesModule } from './rule-changes.module';
import { RulesController } from './rules.controller';
import { RulesInForceModule } from './rules-in-force.module';

@Module({
  imports: [
    RulesInForceModule,
    RuleChangesModule,
    LegalTrucksModule,
    PermitCategoriesModule,
    LoadFactorsModule,
  ],
  controllers: [RulesController, ProposalsController],
  providers: [ProposalsService],
  exports: [RulesInForceModule, RuleChangesModule, ProposalsService],
})
export class RulesModule {}
