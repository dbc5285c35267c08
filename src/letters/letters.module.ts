import { Module } from '@nestjs/common';
import { CertificateController } from './keys/certificate.controller';
import { KeysModule } from './keys/keys.module';
import { LetterheadController } from './letterhead/letterhead.controller';
import { LetterheadService } from './letterhead/letterhead.service';
import { LettersService } from './letters.service';

@Module({
  imports: [KeysModule],
  controllers: [LetterheadController, CertificateController],
  providers: [LetterheadService, LettersService],
  exports: [KeysModule, LetterheadService, LettersService],
})
export class LettersModule {}
