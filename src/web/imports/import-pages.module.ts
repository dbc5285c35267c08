import { Module } from '@nestjs/common';
import { ImportsModule } from '../../imports/imports.module';
import { ImportPagesController } from './import-pages.controller';

@Module({ imports: [ImportsModule], controllers: [ImportPagesController] })
export class ImportPagesModule {}
