import { UnprocessableEntityException } from '@nestjs/common';
import type { Actor } from '../../accounts/actor';
import { InputError } from '../../engine/input-error';
import { fingerprintOf } from '../../rules/fingerprint';
import type { IssuedDecision } from '../decision-types';
import type { RegisterService } from '../register.service';

const KEY = /^[\x20-\x7e]{1,255}$/;

/** Stored with the decision, under a unique index. */
export interface Claim {
  idempotencyKey: string;
  requestFingerprint: string;
}

/** Makes one decision for each of a sender's keys, however often and wherever the request arrives. */
export class Idempotency {
  private readonly running = new Map<string, Promise<unknown>>();

  constructor(private readonly register: RegisterService) {}

  async once(
    key: string | undefined,
    actor: Actor,
    request: unknown,
    issue: (claim?: Claim) => Promise<IssuedDecision>,
  ): Promise<IssuedDecision> {
    if (key === undefined) return issue();
    if (!KEY.test(key))
      throw new InputError({ field: 'Idempotency-Key', message: 'Use 1 to 255 printable ASCII characters.' });
    const idempotencyKey = fingerprintOf([actor.kind, actor.id, key]);
    const attempt = (): Promise<IssuedDecision> =>
      this.findOrIssue({ idempotencyKey, requestFingerprint: fingerprintOf(request) }, issue);
    // A repeat waits its turn here, which saves it a letter and a number.
    const result = (this.running.get(idempotencyKey) ?? Promise.resolve()).then(attempt, attempt);
    this.running.set(idempotencyKey, result);
    try {
      return await result;
    } finally {
      if (this.running.get(idempotencyKey) === result) this.running.delete(idempotencyKey);
    }
  }

  private async findOrIssue(
    claim: Claim,
    issue: (claim: Claim) => Promise<IssuedDecision>,
  ): Promise<IssuedDecision> {
    const earlier = await this.find(claim);
    if (earlier) return earlier;
    try {
      return await issue(claim);
    } catch (error) {
      // Another server may have got there first, or the commit may have gone through unheard.
      const stored = await this.find(claim);
      if (!stored) throw error;
      return stored;
    }
  }

  private async find({ idempotencyKey, requestFingerprint }: Claim): Promise<IssuedDecision | undefined> {
    const row = await this.register.find({ idempotencyKey });
    if (!row) return undefined;
    if (row.requestFingerprint !== requestFingerprint) {
      throw new UnprocessableEntityException(
        `This Idempotency-Key was used for a different request, which became decision ${row.number}.`,
      );
    }
    return this.register.view(await this.register.stored(row));
  }
}
