import { Module } from '@nestjs/common';
import { BridgesModule } from '../../bridges/bridges.module';
import { DecisionsModule } from '../../decisions/decisions.module';
import { RulesModule } from '../../rules/rules.module';
import { DraftPartsController } from './draft-parts.controller';
import { DraftView } from './draft-view';
import { PermitFormController } from './permit-form.controller';
import { RegisterController } from './register.controller';
import { ReviewsController } from './reviews.controller';
import { RouteEditor } from './route-editor';
import { SavedController } from './saved.controller';
import { VehicleEditor } from './vehicle-editor';

@Module({
  imports: [BridgesModule, DecisionsModule, RulesModule],
  // The form comes before the register, whose `:id` would take `new`.
  controllers: [
    DraftPartsController,
    PermitFormController,
    RegisterController,
    ReviewsController,
    SavedController,
  ],
  providers: [DraftView, RouteEditor, VehicleEditor],
  exports: [DraftView, RouteEditor],
})
export class PermitPagesModule {}
