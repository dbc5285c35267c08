import { Injectable, NotFoundException, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { BridgesService } from '../bridges/bridges.service';
import type { Bridge } from '../engine/bridge';
import type { CalibrationResult } from '../engine/calibration/calibrate';
import { calibrationSettingsOf } from '../engine/calibration/calibration-request';
import { chosenSites } from '../engine/calibration/traffic-source';
import { InputError } from '../engine/input-error';
import { plain } from '../http/fields';
import type { Page, PageQuery } from '../http/paging';
import { validateInput } from '../http/validation';
import type { JobStatus, RunningJob } from '../jobs/job-types';
import { JobsService } from '../jobs/jobs.service';
import { Threads } from '../jobs/threads/threads';
import { RulesService } from '../rules/rules.service';
import { CalibrationDto } from './calibration.dto';
import type { CalibrationWork } from './calibration.task';
import { KIND_NAMES } from './report/calibration-sections';
import { StudiesService } from './studies.service';

const KIND = 'calibration';
const TASK = { module: require.resolve('./calibration.task'), name: 'runCalibration' };

/** Whether it is over in a moment. The rest run as jobs. */
export function isQuick({ kind, bridges = 'reference' }: { kind?: string; bridges?: string }): boolean {
  return kind !== 'missouri' && bridges === 'reference';
}

@Injectable()
export class CalibrationsService implements OnModuleInit, OnApplicationShutdown {
  /** Apart from the jobs' threads, so that a trial never waits behind a large file. */
  private readonly trials = new Threads(1);

  constructor(
    private readonly jobs: JobsService,
    private readonly studies: StudiesService,
    private readonly bridges: BridgesService,
    private readonly rules: RulesService,
  ) {}

  onModuleInit(): void {
    this.jobs.register<CalibrationDto, CalibrationResult>({
      kind: KIND,
      run: (request, job) => this.run(request, job),
    });
  }

  onApplicationShutdown(): Promise<void> {
    return this.trials.close();
  }

  /** Answers at once, and keeps nothing. */
  async trial(body: unknown): Promise<CalibrationResult> {
    const request = plain(validateInput(CalibrationDto, body));
    if (isQuick(request)) return this.trials.run(TASK, await this.workFor(request));
    throw new InputError({
      message:
        "Missouri's factor, and any calibration on the agency's bridges, take too long for a trial. Start a calibration.",
    });
  }

  async start(body: unknown, actor: Actor): Promise<JobStatus> {
    const request = plain(validateInput(CalibrationDto, body));
    const { sources } = await this.workFor(request);
    const title = `${KIND_NAMES[request.kind]}${sources.traffic ? `, from ${sources.traffic.name}` : ''}`;
    return this.jobs.submit({ kind: KIND, input: request, actor, title, resultPath: '/calibration/:id' });
  }

  list(query: PageQuery): Promise<Page<JobStatus>> {
    return this.jobs.list(query, KIND);
  }

  /** The job, once it has ended or `longestMs` have passed. */
  async status(id: string, longestMs = 0): Promise<JobStatus> {
    await this.request(id);
    return this.jobs.finished(id, longestMs);
  }

  request(id: string): Promise<CalibrationDto> {
    return this.jobs.inputOf(id, KIND);
  }

  async result(id: string, longestMs = 0): Promise<CalibrationResult> {
    const { problems } = await this.status(id, longestMs);
    if (problems) throw new InputError(problems);
    return this.jobs.resultOf(id, KIND);
  }

  private async run(request: CalibrationDto, job: RunningJob): Promise<CalibrationResult> {
    const work = await this.workFor(request);
    if (request.kind !== 'park' && (request.bridges ?? 'reference') !== 'reference') {
      job.progress(0, 'Gathering the rated bridges');
      const bridges: Bridge[] = [];
      for await (const page of this.bridges.pages({ ratedOnly: true }))
        bridges.push(...page.map(({ bridge }) => bridge));
      work.sources.bridges = bridges;
    }
    job.progress(0.2, 'Calibrating');
    return job.inThread(TASK, work, { progress: [0.2, 1] });
  }

  /** Everything but the agency's bridges. It refuses what would only fail later. */
  private async workFor({ bridges, study: studyId, ...request }: CalibrationDto): Promise<CalibrationWork> {
    const settings = calibrationSettingsOf({ ...request, sample: bridges === 'sample' });
    const { rules } = await this.rules.inForce();
    if (studyId === undefined) {
      if (settings.kind !== 'missouri' && settings.site === undefined)
        return { settings, sources: { rules } };
      throw new InputError({ field: 'study', message: 'Choose a traffic study.' });
    }
    const { study, pool } = await this.studies.projected(studyId).catch((error: unknown) => {
      throw error instanceof NotFoundException
        ? new InputError({ field: 'study', message: 'There is no such traffic study.' })
        : error;
    });
    chosenSites(study, settings.site);
    return {
      settings,
      sources: { rules, traffic: study, pool: settings.kind === 'missouri' ? pool : undefined },
    };
  }
}
