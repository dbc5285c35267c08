import { Module } from '@nestjs/common';
import { RuleChangesModule } from '../rules/rule-changes.module';
import { LegalTrucksController } from './legal-trucks.controller';

@Module({ imports: [RuleChangesModule], controllers: [LegalTrucksController] })
export class LegalTrucksModule {}
