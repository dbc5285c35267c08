import { Module } from '@nestjs/common';
import { RuleChangesModule } from '../rules/rule-changes.module';
import { LoadFactorsController } from './load-factors.controller';

@Module({ imports: [RuleChangesModule], controllers: [LoadFactorsController] })
export class LoadFactorsModule {}
