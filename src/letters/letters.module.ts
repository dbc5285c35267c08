import { Module } from '@nestjs/common';
import { KeysModule } from './keys/keys.module';
import { LetterheadService } from './letterhead/letterhead.service';
import { LettersService } from './letters.service';

@Module({
  imports: [KeysModule],
  providers: [LetterheadService, LettersService],
  exports: [KeysModule, LetterheadService, LettersService],
})
export class LettersModule {}
