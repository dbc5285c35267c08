import { Injectable } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { InputError } from '../engine/input-error';
import { validateInput } from '../http/validation';
import type { Proposal } from '../rules/proposal.entity';
import { ProposalsService } from '../rules/proposals.service';
import { FactorProposalDto } from './calibration.dto';
import { CalibrationsService } from './calibrations.service';
import { basisSection } from './report/calibration-sections';

/** Hands calibrated factors to an administrator, who sees the postings that they change before adopting them. */
@Injectable()
export class FactorProposals {
  constructor(
    private readonly calibrations: CalibrationsService,
    private readonly proposals: ProposalsService,
  ) {}

  async propose(id: string, body: unknown, actor: Actor): Promise<Proposal> {
    const { reason } = validateInput(FactorProposalDto, body);
    const result = await this.calibrations.result(id);
    if (result.kind !== 'rules') {
      throw new InputError({
        message:
          'Only a calibration of every load factor can be proposed, since one case alone does not set a factor.',
      });
    }
    const changes = result.factors
      .filter(({ byAdtt }) => byAdtt.some(({ factor, inForce }) => factor !== inForce))
      .map(({ key, name, byAdtt }) => ({
        kind: 'load-factor',
        definition: { key, name, byAdtt: byAdtt.map(({ adtt, factor }) => ({ adtt, factor })) },
      }));
    if (changes.length === 0) throw new InputError({ message: 'These factors are the ones in force.' });
    const basis = (basisSection(result).facts ?? []).map(([label, value]) => `${label}: ${value}.`);
    const title = `Calibrated load factors${result.synthetic ? ', from synthetic traffic' : ''}`;
    return this.proposals.propose(
      { title, reason: [reason, ...basis].join('\n'), source: `/calibration/${id}`, changes },
      actor,
    );
  }
}
