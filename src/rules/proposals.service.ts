import { randomUUID } from 'node:crypto';
import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { AuditService } from '../audit/audit.service';
import { Database } from '../database/database';
import { fetchPage, type Page } from '../http/paging';
import { validateInput } from '../http/validation';
import { Calendar } from '../settings/calendar';
import { AdoptionDto, ProposalDto, ProposalQuery } from './proposal.dto';
import { Proposal, type ProposalStatus, type Resolution } from './proposal.entity';
import { readChanges } from './read-changes';
import { ReasonDto } from './rule-change.dto';
import { RuleChangesService, type RulesPreview } from './rule-changes.service';
import { RULES_LOCK } from './rules.service';

@Injectable()
export class ProposalsService {
  constructor(
    private readonly database: Database,
    private readonly changes: RuleChangesService,
    private readonly audit: AuditService,
    private readonly calendar: Calendar,
  ) {}

  async propose(body: unknown, actor: Actor): Promise<Proposal> {
    const { title, reason, source = null, changes } = validateInput(ProposalDto, body);
    await this.changes.plan({ changes });
    const proposal: Proposal = {
      id: randomUUID(),
      title,
      reason,
      source,
      changes: readChanges(changes),
      status: 'open',
      proposedBy: actor.name,
      proposedAt: this.calendar.now(),
      resolution: null,
    };
    await this.database.write(async (manager) => {
      await manager.insert(Proposal, proposal);
      await this.audit.record({ actor, action: 'proposal.made', subject: title, after: proposal });
    });
    return proposal;
  }

  list(query: unknown = {}): Promise<Page<Proposal>> {
    const { status, ...paging } = validateInput(ProposalQuery, query);
    const where = status ? { status } : {};
    return fetchPage(paging, (window) =>
      this.database.read((manager) =>
        manager.find(Proposal, { where, order: { proposedAt: 'DESC' }, ...window }),
      ),
    );
  }

  async get(id: string): Promise<Proposal> {
    const proposal = await this.database.read((manager) => manager.findOneBy(Proposal, { id }));
    if (!proposal) throw new NotFoundException('There is no such proposal.');
    return proposal;
  }

  async preview(id: string, effectiveFrom?: string): Promise<RulesPreview> {
    return this.changes.preview({ effectiveFrom, changes: (await this.get(id)).changes });
  }

  async adopt(id: string, body: unknown, actor: Actor): Promise<Proposal> {
    const { effectiveFrom = this.calendar.today(), fingerprint } = validateInput(AdoptionDto, body);
    return this.resolve(id, 'adopted', actor, async ({ changes, reason }) => {
      await this.changes.apply({ effectiveFrom, fingerprint, changes, reason }, actor);
      return { effectiveFrom };
    });
  }

  async decline(id: string, body: unknown, actor: Actor): Promise<Proposal> {
    const { reason } = validateInput(ReasonDto, body);
    return this.resolve(id, 'declined', actor, () => Promise.resolve({ reason }));
  }

  private resolve(
    id: string,
    status: ProposalStatus,
    actor: Actor,
    work: (proposal: Proposal) => Promise<Partial<Resolution>>,
  ): Promise<Proposal> {
    return this.database.locked(RULES_LOCK, async (manager) => {
      const proposal = await this.get(id);
      if (proposal.status !== 'open')
        throw new ConflictException(`This proposal has already been ${proposal.status}.`);
      const after = {
        status,
        resolution: { ...(await work(proposal)), by: actor.name, on: this.calendar.today() },
      };
      await manager.update(Proposal, { id }, after);
      await this.audit.record({
        actor,
        action: `proposal.${status}`,
        subject: proposal.title,
        before: { status: 'open' },
        after,
      });
      return { ...proposal, ...after };
    });
  }
}
