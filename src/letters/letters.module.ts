import { Module } from '@nestjs/common';
import { Settings } from '../settings/settings';
import { KeyStore } from './keys/key-store';
import { LetterheadService } from './letterhead/letterhead.service';
import { LettersService } from './letters.service';

@Module({
  providers: [
    { provide: KeyStore, inject: [Settings], useFactory: (settings: Settings) => KeyStore.open(settings) },
    LetterheadService,
    LettersService,
  ],
  exports: [KeyStore, LetterheadService, LettersService],
})
export class LettersModule {}
