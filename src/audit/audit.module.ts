import { Global, Module } from '@nestjs/common';
import { KeysModule } from '../letters/keys/keys.module';
import { AuditLog } from './audit-log';
import { AuditController } from './audit.controller';
import { AuditService } from './audit.service';
import { ChainWriter } from './chain-writer';

@Global()
@Module({
  imports: [KeysModule],
  controllers: [AuditController],
  providers: [AuditService, AuditLog, ChainWriter],
  exports: [AuditService, AuditLog],
})
export class AuditModule {}
