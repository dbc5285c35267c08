import { Global, Module } from '@nestjs/common';
import { KeysModule } from '../letters/keys/keys.module';
import { CertificateWatch } from './certificate-watch';
import { Metrics } from './metrics';
import { OperationsController } from './operations.controller';

@Global()
@Module({
  imports: [KeysModule],
  controllers: [OperationsController],
  providers: [Metrics, CertificateWatch],
  exports: [Metrics, CertificateWatch],
})
export class OperationsModule {}
