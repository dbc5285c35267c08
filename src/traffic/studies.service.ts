import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { AuditService } from '../audit/audit.service';
import { Database } from '../database/database';
import { InputError } from '../engine/input-error';
import { LEAST_TRUCKS } from '../engine/traffic/site-fit';
import { tooFewRecords } from '../engine/traffic/study-warnings';
import { inspectWimFile } from '../formats/wim/wim-file';
import type { Page, PageQuery } from '../http/paging';
import type { JobStatus, RunningJob } from '../jobs/job-types';
import { JobsService } from '../jobs/jobs.service';
import { UploadsService } from '../jobs/uploads/uploads.service';
import { RulesService } from '../rules/rules.service';
import type { FormValues } from '../web/pages/form';
import { readStudyForm } from './study-form';
import { projectScreened, screenTraffic } from './study/run-study';
import type { SavedStudy, ScreenedTraffic, StudyInput } from './study/study-types';

const KIND = 'traffic-study';

/** Records too few to project are still screened, so that the engineer can see what became of them. */
export type StudyOutcome = SavedStudy | { screened: ScreenedTraffic; noProjection: string };

/** A traffic study is a job, and its result is kept for good. */
@Injectable()
export class StudiesService implements OnModuleInit {
  constructor(
    private readonly jobs: JobsService,
    private readonly uploads: UploadsService,
    private readonly database: Database,
    private readonly audit: AuditService,
    private readonly rules: RulesService,
  ) {}

  onModuleInit(): void {
    this.jobs.register<StudyInput, StudyOutcome>({
      kind: KIND,
      run: async (input, job) => runStudy({ ...input, rules: (await this.rules.inForce()).rules }, job),
    });
  }

  async start(
    file: { path: string; name: string },
    fields: FormValues | undefined,
    actor: Actor,
  ): Promise<JobStatus> {
    const form = readStudyForm(fields, file.name);
    // A file of the wrong kind is refused before it is copied into the database.
    await inspectWimFile(file.name, file.path, form.units);
    const upload = await this.uploads.save(file);
    const input: StudyInput = { ...form, files: [{ id: upload.id, name: upload.name }] };
    return this.database.write(async () => {
      const job = await this.jobs.submit({
        kind: KIND,
        input,
        actor,
        title: form.name,
        resultPath: '/traffic/:id',
      });
      await this.audit.record({
        actor,
        action: 'traffic-study.started',
        subject: form.name,
        after: { id: job.id, ...form, upload },
      });
      return job;
    });
  }

  list(query: PageQuery): Promise<Page<JobStatus>> {
    return this.jobs.list(query, KIND);
  }

  /** The job, once it has ended or `longestMs` have passed. */
  async status(id: string, longestMs = 0): Promise<JobStatus> {
    await this.jobs.inputOf(id, KIND);
    return this.jobs.finished(id, longestMs);
  }

  async outcome(id: string, longestMs = 0): Promise<StudyOutcome> {
    const { problems } = await this.status(id, longestMs);
    if (problems) throw new InputError(problems);
    return this.jobs.resultOf<StudyOutcome>(id, KIND);
  }

  /** Refuses a study that has no projection. */
  async projected(id: string): Promise<SavedStudy> {
    const outcome = await this.outcome(id);
    if ('study' in outcome) return outcome;
    throw new InputError({ field: 'study', message: outcome.noProjection });
  }
}

async function runStudy(input: StudyInput, job: RunningJob): Promise<StudyOutcome> {
  const screening = await screenTraffic(input, job);
  const { screened, tally } = screening;
  const enough = tally.sites.some(({ kept }) => kept >= LEAST_TRUCKS);
  return enough ? projectScreened(input, screening, job) : { screened, noProjection: tooFewRecords(tally) };
}
