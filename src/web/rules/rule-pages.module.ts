import { Module } from '@nestjs/common';
import { RulesModule } from '../../rules/rules.module';
import { ProposalPagesController } from './proposal-pages.controller';
import { RulePagesController } from './rule-pages.controller';

@Module({ imports: [RulesModule], controllers: [RulePagesController, ProposalPagesController] })
export class RulePagesModule {}
