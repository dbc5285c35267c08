import { Module } from '@nestjs/common';
import { BridgesModule } from '../bridges/bridges.module';
import { RulesInForceModule } from '../rules/rules-in-force.module';
import { NetworkScreening } from './network-screening';
import { ScreeningsController } from './screenings.controller';
import { ScreeningsService } from './screenings.service';

const services = [NetworkScreening, ScreeningsService];

@Module({
  imports: [BridgesModule, RulesInForceModule],
  controllers: [ScreeningsController],
  providers: services,
  exports: services,
})
export class NetworkModule {}
