import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { InputError } from '../engine/input-error';
import { FILE_LIMITS } from '../formats/file-limits';
import { openSource } from '../formats/source';
import type { JobStatus, RunningJob } from '../jobs/job-types';
import { JobsService } from '../jobs/jobs.service';
import { UPLOAD_KEEP_DAYS, UploadsService } from '../jobs/uploads/uploads.service';
import type { ImportPreview } from './import-preview.dto';
import { Importer } from './importer';
import { scratchFile, type Spool } from './spool';

const KIND = 'import';
const SPOOL_UPLOAD = { module: require.resolve('./spool.task'), name: 'spoolUpload' };
/** The share of a job's progress bar that reading the file fills. */
const READING = 0.5;

interface ImportInput {
  upload: { id: string; name: string };
  /** The job whose preview is to be stored. Without it, this job is the preview. */
  confirms?: string;
}

/** Imports through the service, as two jobs: a preview, and then its confirmation. */
@Injectable()
export class ImportsService implements OnModuleInit {
  private readonly spools = new WeakMap<RunningJob, Spool>();

  constructor(
    private readonly jobs: JobsService,
    private readonly uploads: UploadsService,
    private readonly importer: Importer,
  ) {}

  onModuleInit(): void {
    this.jobs.register<ImportInput, ImportPreview>({
      kind: KIND,
      keepDays: UPLOAD_KEEP_DAYS,
      run: (input, job) => this.run(input, job),
      store: (preview, _input, job) => this.store(preview, job),
    });
  }

  async upload(file: { path: string; name: string }, actor: Actor): Promise<JobStatus> {
    // An empty or oversized file is refused before it is copied into the database.
    await openSource(file, FILE_LIMITS.bridgeFileBytes);
    const { id, name } = await this.uploads.save(file);
    return this.submit({ upload: { id, name } }, `Preview of ${name}`, actor);
  }

  async confirm(id: string, actor: Actor): Promise<JobStatus> {
    await this.result(id);
    const { upload } = await this.jobs.inputOf<ImportInput>(id, KIND);
    await this.uploads.get(upload.id);
    return this.submit({ upload, confirms: id }, `Import of ${upload.name}`, actor);
  }

  /** The job, once it has ended or `longestMs` have passed. */
  async status(id: string, longestMs = 0): Promise<JobStatus> {
    await this.jobs.inputOf(id, KIND);
    return this.jobs.finished(id, longestMs);
  }

  async result(id: string, longestMs = 0): Promise<ImportPreview> {
    const { problems } = await this.status(id, longestMs);
    if (problems) throw new InputError(problems);
    return this.jobs.resultOf<ImportPreview>(id, KIND);
  }

  private submit(input: ImportInput, title: string, actor: Actor): Promise<JobStatus> {
    return this.jobs.submit({ kind: KIND, input, actor, title, resultPath: '/imports/:id' });
  }

  private async run({ upload, confirms }: ImportInput, job: RunningJob): Promise<ImportPreview> {
    job.signal.throwIfAborted();
    const { path, remove } = await scratchFile();
    // The signal also marks the end of a job that went well.
    job.signal.addEventListener('abort', () => void remove().catch(() => undefined));
    job.progress(0, 'Reading the file');
    const spool = await job.inThread<Spool>(
      SPOOL_UPLOAD,
      { ...upload, path },
      { uploads: [upload.id], progress: [0, READING] },
    );
    const compared = (share: number): void => advance(job, share, 'Comparing with the stored bridges');
    if (!confirms) return this.importer.preview(upload.name, spool, compared);
    this.spools.set(job, spool);
    const previewed = await this.jobs.resultOf<ImportPreview>(confirms, KIND);
    return { ...(await this.importer.recheck(spool, previewed, compared)), stored: true };
  }

  private async store(preview: ImportPreview, job: RunningJob): Promise<void> {
    const spool = this.spools.get(job);
    if (spool)
      await this.importer.store(spool, preview, job.actor, (share) =>
        advance(job, share, 'Storing the bridges'),
      );
  }
}

function advance(job: RunningJob, share: number, label: string): void {
  job.signal.throwIfAborted();
  job.progress(READING + (1 - READING) * share, label);
}
