import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard';
import { AccountsController } from './accounts.controller';
import { AccountsService } from './accounts.service';
import { ApiKeysController } from './api-keys.controller';
import { ApiKeysService } from './api-keys.service';
import { Authenticator } from './authenticator';
import { FirstStart } from './first-start';
import { MeController } from './me.controller';
import { PasswordAttempts } from './password-attempts';
import { PasswordsService } from './passwords.service';
import { SessionsService } from './sessions.service';
import { SignInService } from './sign-in.service';
import { IdentityProvider } from './single-sign-on/identity-provider';
import { ProviderAccounts } from './single-sign-on/provider-accounts';

const SERVICES = [
  AccountsService,
  ApiKeysService,
  IdentityProvider,
  PasswordsService,
  ProviderAccounts,
  SessionsService,
  SignInService,
];

@Module({
  controllers: [AccountsController, ApiKeysController, MeController],
  providers: [
    ...SERVICES,
    Authenticator,
    FirstStart,
    PasswordAttempts,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
  exports: SERVICES,
})
export class AccountsModule {}
