import { Module } from '@nestjs/common';
import { BridgesModule } from '../bridges/bridges.module';
import { RuleCatalog } from './rule-catalog.service';
import { RuleChangesService } from './rule-changes.service';
import { RulesInForceModule } from './rules-in-force.module';

@Module({
  imports: [RulesInForceModule, BridgesModule],
  providers: [RuleCatalog, RuleChangesService],
  exports: [RuleCatalog, RuleChangesService],
})
export class RuleChangesModule {}
