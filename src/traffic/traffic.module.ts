import { Module } from '@nestjs/common';
import { BridgesModule } from '../bridges/bridges.module';
import { LettersModule } from '../letters/letters.module';
import { RulesModule } from '../rules/rules.module';
import { CalibrationsController } from './calibrations.controller';
import { CalibrationsService } from './calibrations.service';
import { FactorProposals } from './factor-proposals';
import { ReportsService } from './reports.service';
import { SiteModelsService } from './site-models.service';
import { StudiesController } from './studies.controller';
import { StudiesService } from './studies.service';

const SERVICES = [StudiesService, CalibrationsService, SiteModelsService, FactorProposals, ReportsService];

@Module({
  imports: [BridgesModule, LettersModule, RulesModule],
  controllers: [StudiesController, CalibrationsController],
  providers: SERVICES,
  exports: SERVICES,
})
export class TrafficModule {}
