import { Global, Module } from '@nestjs/common';
import { Settings } from '../settings/settings';
import { JobRunner } from './job-runner';
import { JobScheduler } from './job-scheduler';
import { JobStore } from './job-store';
import { JobsController } from './jobs.controller';
import { JobsService } from './jobs.service';
import { Threads } from './threads/threads';
import { UploadsService } from './uploads/uploads.service';

@Global()
@Module({
  controllers: [JobsController],
  providers: [
    JobsService,
    JobRunner,
    JobScheduler,
    JobStore,
    UploadsService,
    {
      provide: Threads,
      inject: [Settings],
      useFactory: ({ jobThreads }: Settings) => new Threads(jobThreads),
    },
  ],
  exports: [JobsService, UploadsService, Threads],
})
export class JobsModule {}
