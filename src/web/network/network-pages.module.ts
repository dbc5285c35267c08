import { Module } from '@nestjs/common';
import { DecisionsModule } from '../../decisions/decisions.module';
import { NetworkModule } from '../../network/network.module';
import { RulesInForceModule } from '../../rules/rules-in-force.module';
import { PermitPagesModule } from '../permits/permit-pages.module';
import { MapPagesController } from './map-pages.controller';
import { ScreeningForm } from './screening-form';
import { ScreeningPagesController } from './screening-pages.controller';

@Module({
  imports: [DecisionsModule, NetworkModule, PermitPagesModule, RulesInForceModule],
  controllers: [MapPagesController, ScreeningPagesController],
  providers: [ScreeningForm],
})
export class NetworkPagesModule {}
