import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard';
import { AccountsService } from './accounts.service';
import { ApiKeysService } from './api-keys.service';
import { Authenticator } from './authenticator';
import { FirstStart } from './first-start';
import { SessionsService } from './sessions.service';

const SERVICES = [AccountsService, ApiKeysService, SessionsService];

@Module({
  providers: [...SERVICES, Authenticator, FirstStart, { provide: APP_GUARD, useClass: AccessGuard }],
  exports: SERVICES,
})
export class AccountsModule {}
