import { ConflictException } from '@nestjs/common';
import type { Trial } from './decision-types';

/** Refuses an amendment that would put something that is not a permit in a permit's place. */
export class UnapprovedAmendment extends ConflictException {
  constructor(
    number: string,
    readonly trial: Trial,
  ) {
    const fate = trial.outcome === 'denied' ? 'be denied' : 'need review';
    super(`The amendment would ${fate}, so it was not issued and ${number} stays as it is.`);
  }
}
