import { Global, Module } from '@nestjs/common';
import { KeysModule } from '../letters/keys/keys.module';
import { CertificateWatch } from './certificate-watch';
import { JobMetrics } from './job-metrics';
import { Metrics } from './metrics';
import { OperationsController } from './operations.controller';

@Global()
@Module({
  imports: [KeysModule],
  controllers: [OperationsController],
  providers: [Metrics, JobMetrics, CertificateWatch],
  exports: [Metrics, CertificateWatch],
})
export class OperationsModule {}
