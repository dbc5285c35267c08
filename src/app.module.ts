import { type DynamicModule, Module } from '@nestjs/common';
import { AccountsModule } from './accounts/accounts.module';
import { AuditModule } from './audit/audit.module';
import { DatabaseModule } from './database/database.module';
import { HttpModule } from './http/http.module';
import { OperationsModule } from './operations/operations.module';
import type { Settings } from './settings/settings';
import { SettingsModule } from './settings/settings.module';
import { BridgesModule } from './bridges/bridges.module';
import { RulesModule } from './rules/rules.module';
import { DecisionsModule } from './decisions/decisions.module';
import { PostingsModule } from './postings/postings.module';
import { LettersModule } from './letters/letters.module';
import { JobsModule } from './jobs/jobs.module';
import { ImportsModule } from './imports/imports.module';
import { NetworkModule } from './network/network.module';
import { TrafficModule } from './traffic/traffic.module';
import { RefinementsModule } from './refinements/refinements.module';
import { WebModule } from './web/web.module';
import { AccountPagesModule } from './web/accounts/account-pages.module';
import { BridgePagesModule } from './web/bridges/bridge-pages.module';
import { RulePagesModule } from './web/rules/rule-pages.module';
import { LetterheadPagesModule } from './web/letterhead/letterhead-pages.module';
import { ImportPagesModule } from './web/imports/import-pages.module';
import { DrawingsModule } from './drawings/drawings.module';
import { DrawingPagesModule } from './web/drawings/drawing-pages.module';
import { NetworkPagesModule } from './web/network/network-pages.module';
import { TrafficPagesModule } from './web/traffic/traffic-pages.module';
import { RefinementPagesModule } from './web/refinements/refinement-pages.module';
import { JobPagesModule } from './web/jobs/job-pages.module';

@Module({
  imports: [
    DatabaseModule,
    AuditModule,
    HttpModule,
    AccountsModule,
    OperationsModule,
    BridgesModule,
    RulesModule,
    DecisionsModule,
    PostingsModule,
    LettersModule,
    JobsModule,
    ImportsModule,
    NetworkModule,
    TrafficModule,
    RefinementsModule,
    WebModule,
    AccountPagesModule,
    BridgePagesModule,
    RulePagesModule,
    LetterheadPagesModule,
    ImportPagesModule,
    DrawingsModule,
    DrawingPagesModule,
    NetworkPagesModule,
    TrafficPagesModule,
    RefinementPagesModule,
    JobPagesModule,
  ],
})
export class AppModule {
  static with(settings: Settings): DynamicModule {
    return { module: AppModule, imports: [SettingsModule.with(settings)] };
  }
}
