import { Module } from '@nestjs/common';
import { BridgeBulkWriter } from './bridge-bulk-writer';
import { BridgeEditor } from './bridge-editor';
import { BridgesService } from './bridges.service';

const services = [BridgesService, BridgeEditor, BridgeBulkWriter];

@Module({ providers: services, exports: services })
export class BridgesModule {}
