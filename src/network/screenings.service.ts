import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { readWithin } from '../engine/input-checks';
import { readVehicle } from '../vehicles/read-vehicle';
import { permitOf, type PermitRequest } from '../engine/rating/permits/permit';
import type { Outcome, ScreenedBridge } from '../engine/rating/results';
import type { PermitCategory } from '../engine/rating/rules/rule-set';
import type { Vehicle } from '../engine/vehicle';
import { validateInput } from '../http/validation';
import type { JobStatus } from '../jobs/job-types';
import { JobsService } from '../jobs/jobs.service';
import { RulesService } from '../rules/rules.service';
import { Calendar } from '../settings/calendar';
import { NetworkScreening } from './network-screening';
import { ScreeningRequestDto, type Selection } from './screening.dto';
import { countOutcomes, toAvoid, worstFirst } from './screening-list';

const KIND = 'screening';
const KEEP_DAYS = 7;
const RECENT = { page: 1, pageSize: 10 };

interface ScreeningInput {
  request: Required<PermitRequest>;
  day: string;
}

export interface Screening {
  id: string;
  vehicle: Vehicle;
  category: Pick<PermitCategory, 'key' | 'name' | 'trips'>;
  crawl: boolean;
  day: string;
  rules: { key: string; name: string };
  /** Of every bridge, whichever are listed. */
  counts: Record<Outcome, number>;
  /** Worst first. */
  bridges: ScreenedBridge[];
}

function selected(bridges: ScreenedBridge[], show: Selection): ScreenedBridge[] {
  if (show === 'all') return bridges;
  return show === 'avoid' ? toAvoid(bridges) : bridges.filter(({ outcome }) => outcome === show);
}

/** Screenings of the whole network as jobs, whose results are kept for a week. */
@Injectable()
export class ScreeningsService implements OnModuleInit {
  constructor(
    private readonly jobs: JobsService,
    private readonly network: NetworkScreening,
    private readonly rules: RulesService,
    private readonly calendar: Calendar,
  ) {}

  onModuleInit(): void {
    this.jobs.register<ScreeningInput, ScreenedBridge[]>({
      kind: KIND,
      keepDays: KEEP_DAYS,
      run: async ({ request, day }, job) => {
        job.progress(0, 'Screening the bridges');
        return worstFirst(await this.network.screenInJob(request, { from: day, to: day }, job));
      },
    });
  }

  async start(body: unknown, actor: Actor): Promise<JobStatus> {
    const {
      vehicle,
      category,
      crawl = false,
      day = this.calendar.today(),
    } = validateInput(ScreeningRequestDto, body);
    const request = {
      vehicle: readWithin('vehicle', () => readVehicle(vehicle)),
      category,
      crawl,
      rules: (await this.rules.inForce(day)).rules,
    };
    permitOf(request);
    const input: ScreeningInput = { request, day };
    const title = `Screen ${request.vehicle.name} over every bridge`;
    return this.jobs.submit({ kind: KIND, input, actor, title, resultPath: '/screen/:id' });
  }

  /** The latest that have a result. */
  async recent(): Promise<JobStatus[]> {
    return (await this.jobs.list(RECENT, KIND)).items.filter(({ state }) => state === 'done');
  }

  async get(id: string, show: Selection = 'avoid'): Promise<Screening> {
    const bridges = await this.jobs.resultOf<ScreenedBridge[]>(id, KIND);
    return { ...(await this.about(id)), counts: countOutcomes(bridges), bridges: selected(bridges, show) };
  }

  /** What was screened, without reading the result. */
  async about(id: string): Promise<Omit<Screening, 'counts' | 'bridges'>> {
    const { request, day } = await this.jobs.inputOf<ScreeningInput>(id, KIND);
    const { vehicle, category, crawl, rules } = permitOf(request);
    return {
      id,
      vehicle,
      category: { key: category.key, name: category.name, trips: category.trips },
      crawl,
      day,
      rules: { key: rules.key, name: rules.name },
    };
  }
}
