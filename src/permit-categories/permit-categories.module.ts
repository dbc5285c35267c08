import { Module } from '@nestjs/common';
import { RuleChangesModule } from '../rules/rule-changes.module';
import { PermitCategoriesController } from './permit-categories.controller';

@Module({ imports: [RuleChangesModule], controllers: [PermitCategoriesController] })
export class PermitCategoriesModule {}
