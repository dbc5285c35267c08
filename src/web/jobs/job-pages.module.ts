import { Module } from '@nestjs/common';
import { JobPagesController } from './job-pages.controller';

@Module({ controllers: [JobPagesController] })
export class JobPagesModule {}
