import { Module } from '@nestjs/common';
import { LettersModule } from '../../letters/letters.module';
import { LetterheadPagesController } from './letterhead-pages.controller';

@Module({ imports: [LettersModule], controllers: [LetterheadPagesController] })
export class LetterheadPagesModule {}
