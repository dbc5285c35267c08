import { Module } from '@nestjs/common';
import { RulesInForceModule } from '../rules/rules-in-force.module';
import { DrawingsController } from './drawings.controller';
import { DrawingsService } from './drawings.service';

@Module({
  imports: [RulesInForceModule],
  controllers: [DrawingsController],
  providers: [DrawingsService],
  exports: [DrawingsService],
})
export class DrawingsModule {}
