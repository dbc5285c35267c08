import { Module } from '@nestjs/common';
import { AccountsModule } from '../../accounts/accounts.module';
import { AccountPagesController } from './account-pages.controller';
import { ApiKeyPagesController } from './api-key-pages.controller';
import { AuditPagesController } from './audit-pages.controller';
import { HeldForms } from './held-forms';
import { OwnAccountController } from './own-account.controller';
import { SignInController } from './sign-in.controller';

@Module({
  imports: [AccountsModule],
  controllers: [
    SignInController,
    OwnAccountController,
    AccountPagesController,
    ApiKeyPagesController,
    AuditPagesController,
  ],
  providers: [HeldForms],
})
export class AccountPagesModule {}
