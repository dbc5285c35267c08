import { Module } from '@nestjs/common';
import { BridgesModule } from '../../bridges/bridges.module';
import { DecisionsModule } from '../../decisions/decisions.module';
import { DrawingsModule } from '../../drawings/drawings.module';
import { DrawingPages } from './drawing-pages.controller';

@Module({ imports: [BridgesModule, DecisionsModule, DrawingsModule], controllers: [DrawingPages] })
export class DrawingPagesModule {}
