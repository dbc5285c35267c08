import { Module } from '@nestjs/common';
import { BridgesModule } from '../bridges/bridges.module';
import { NetworkScreening } from './network-screening';

@Module({ imports: [BridgesModule], providers: [NetworkScreening], exports: [NetworkScreening] })
export class NetworkModule {}
