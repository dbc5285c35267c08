import { Module } from '@nestjs/common';
import { BridgesModule } from '../bridges/bridges.module';
import { LettersModule } from '../letters/letters.module';
import { NetworkModule } from '../network/network.module';
import { RulesInForceModule } from '../rules/rules-in-force.module';
import { AffectedPermitsService } from './affected-permits.service';
import { DecisionsController } from './api/decisions.controller';
import { PublicController } from './api/public.controller';
import { ReviewsController } from './api/reviews.controller';
import { Calculator } from './calculation/calculator';
import { Shortfalls } from './calculation/shortfalls';
import { DecisionsService } from './decisions.service';
import { PublicStatusService } from './public-status.service';
import { RegisterService } from './register.service';
import { ReviewsService } from './reviews.service';
import { SavedRoutesController, SavedVehiclesController } from './saved/saved.controller';
import { SavedRoutesService } from './saved/saved-routes.service';
import { SavedVehiclesService } from './saved/saved-vehicles.service';
import { Issuer } from './store/issuer';

const services = [
  DecisionsService,
  RegisterService,
  ReviewsService,
  AffectedPermitsService,
  PublicStatusService,
  SavedVehiclesService,
  SavedRoutesService,
];

@Module({
  imports: [BridgesModule, RulesInForceModule, LettersModule, NetworkModule],
  controllers: [
    DecisionsController,
    ReviewsController,
    PublicController,
    SavedVehiclesController,
    SavedRoutesController,
  ],
  providers: [...services, Calculator, Shortfalls, Issuer],
  exports: services,
})
export class DecisionsModule {}
