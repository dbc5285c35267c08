import { Module } from '@nestjs/common';
import { BridgesModule } from '../bridges/bridges.module';
import { RulesInForceModule } from '../rules/rules-in-force.module';
import { BridgePlaces } from './map/bridge-places';
import { MapData } from './map/map-data';
import { MapController } from './map/map.controller';
import { TrackProposals } from './map/track-proposals';
import { NetworkScreening } from './network-screening';
import { ScreeningsController } from './screenings.controller';
import { ScreeningsService } from './screenings.service';

const services = [NetworkScreening, ScreeningsService, BridgePlaces, MapData, TrackProposals];

@Module({
  imports: [BridgesModule, RulesInForceModule],
  controllers: [ScreeningsController, MapController],
  providers: services,
  exports: services,
})
export class NetworkModule {}
