import { Module } from '@nestjs/common';
import { RulesService } from './rules.service';

/** Reading the rules, which needs no other module. Changing them needs the bridges, for the preview. */
@Module({ providers: [RulesService], exports: [RulesService] })
export class RulesInForceModule {}
