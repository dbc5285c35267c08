import { Module } from '@nestjs/common';
import { TrafficModule } from '../../traffic/traffic.module';
import { CalibrationPagesController } from './calibration-pages.controller';
import { TrafficPagesController } from './traffic-pages.controller';

@Module({ imports: [TrafficModule], controllers: [TrafficPagesController, CalibrationPagesController] })
export class TrafficPagesModule {}
