import { Module } from '@nestjs/common';
import { RulesInForceModule } from '../rules/rules-in-force.module';
import { BridgeBulkWriter } from './bridge-bulk-writer';
import { BridgeEditor } from './bridge-editor';
import { BridgesController } from './bridges.controller';
import { BridgesService } from './bridges.service';
import { ExampleBridgesController } from './example-bridges.controller';
import { ExampleBridges } from './example-bridges.service';
import { RatingsController } from './ratings/ratings.controller';
import { RestrictionsService } from './restrictions.service';

const services = [BridgesService, BridgeEditor, BridgeBulkWriter, RestrictionsService, ExampleBridges];

@Module({
  imports: [RulesInForceModule],
  controllers: [BridgesController, RatingsController, ExampleBridgesController],
  providers: services,
  exports: services,
})
export class BridgesModule {}
