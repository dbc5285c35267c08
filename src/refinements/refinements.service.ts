import { Injectable, NotFoundException, type OnModuleInit } from '@nestjs/common';
import { Database } from '../database/database';
import { fetchPage, mapPage, type Page } from '../http/paging';
import { validateInput } from '../http/validation';
import type { RunningJob } from '../jobs/job-types';
import { JobsService } from '../jobs/jobs.service';
import { Calendar } from '../settings/calendar';
import { RefinedAnalysisRow } from './refined-analysis.entity';
import {
  REFINEMENT_JOB,
  type RefinedAnalysis,
  type RefinementInput,
  type RefinementResult,
  type RefinementSummary,
} from './refinement-types';
import { RefinementQuery } from './refinement.dto';
import { runRefinement } from './run-refinement';

/** Finished analyses. Each has its job's id, and its job keeps the input and the result. */
@Injectable()
export class RefinementsService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly jobs: JobsService,
    private readonly calendar: Calendar,
  ) {}

  onModuleInit(): void {
    this.jobs.register<RefinementInput, RefinementResult>({
      kind: REFINEMENT_JOB,
      run: runRefinement,
      store: (result, input, job) => this.store(result, input, job),
    });
  }

  async list(request: unknown): Promise<Page<RefinementSummary>> {
    const query = validateInput(RefinementQuery, request);
    const where = query.bridge === undefined ? {} : { bridgeId: query.bridge };
    const rows = await fetchPage(query, (window) =>
      this.database.read((manager) =>
        manager.find(RefinedAnalysisRow, { where, order: { analyzedAt: 'DESC', id: 'ASC' }, ...window }),
      ),
    );
    return mapPage(rows, (row) => ({ ...row }));
  }

  /** By its id, or by the reference that a letter cites. */
  async get(idOrReference: string): Promise<RefinedAnalysis> {
    const row = await this.database.read((manager) =>
      manager.findOneBy(RefinedAnalysisRow, [{ id: idOrReference }, { reference: idOrReference }]),
    );
    // Without a row, this says whether the job is unknown, unfinished or failed.
    const result = await this.jobs.resultOf<RefinementResult>(row?.id ?? idOrReference, REFINEMENT_JOB);
    if (!row) throw new NotFoundException('There is no such analysis.');
    const {
      crossSection,
      bridge,
      permit = null,
      line = null,
    } = await this.jobs.inputOf<RefinementInput>(row.id, REFINEMENT_JOB);
    return { ...row, crossSection, lanes: bridge.lanes, bridgeNote: bridge.note, permit, line, ...result };
  }

  private async store(
    { before, after }: RefinementResult,
    input: RefinementInput,
    { id, actor }: RunningJob,
  ): Promise<void> {
    await this.database.write((manager) =>
      manager.insert(RefinedAnalysisRow, {
        id,
        reference: `RA-${id.slice(0, 13).toUpperCase()}`,
        bridgeId: input.bridge.id,
        bridgeVersion: input.bridgeVersion,
        scope: input.permit ? 'permit' : 'bridge',
        permitNumber: input.permit?.number ?? null,
        ratingFactorBefore: before.ratingFactor,
        ratingFactorAfter: after.ratingFactor,
        analyzedBy: actor.name,
        analyzedAt: this.calendar.now(),
        adoption: null,
      }),
    );
  }
}
