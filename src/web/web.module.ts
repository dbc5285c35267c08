import { Module } from '@nestjs/common';
import { BridgesModule } from '../bridges/bridges.module';
import { DecisionsModule } from '../decisions/decisions.module';
import { HomeController } from './home/home.controller';
import { PagesModule } from './pages/pages.module';
import { PermitPagesModule } from './permits/permit-pages.module';
import { PublicCheckController } from './public-check/public-check.controller';

@Module({
  imports: [PagesModule, PermitPagesModule, BridgesModule, DecisionsModule],
  controllers: [HomeController, PublicCheckController],
})
export class WebModule {}
