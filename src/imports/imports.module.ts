import { Module } from '@nestjs/common';
import { BridgesModule } from '../bridges/bridges.module';
import { Exporter } from './exporter';
import { Importer } from './importer';
import { ImportsController } from './imports.controller';
import { ImportsService } from './imports.service';

@Module({
  imports: [BridgesModule],
  controllers: [ImportsController],
  providers: [Importer, ImportsService, Exporter],
  exports: [ImportsService, Exporter],
})
export class ImportsModule {}
