import { Injectable, NotFoundException } from '@nestjs/common';
import { LettersService } from '../letters/letters.service';
import { Calendar } from '../settings/calendar';
import type { LetterCheck, PublicStatus } from './decision-types';
import { RegisterService } from './register.service';
import { letterHash } from './store/packing';
import { publicStatusOf } from './store/views';

/** What someone holding a letter may ask, without credentials. */
@Injectable()
export class PublicStatusService {
  constructor(
    private readonly register: RegisterService,
    private readonly letters: LettersService,
    private readonly calendar: Calendar,
  ) {}

  async status(token: string): Promise<PublicStatus> {
    const row = /^[\w-]+$/.test(token) && (await this.register.find({ token }));
    if (!row) throw new NotFoundException('No permit has this address. Check it against the letter.');
    return publicStatusOf(row, this.calendar.today());
  }

  async checkLetter(pdf: Buffer): Promise<LetterCheck> {
    const verdict = await this.letters.verify(pdf);
    if (!verdict.valid) return { valid: false, reason: verdict.reason, inForce: false, permit: null };
    const row = await this.register.find({ letterSha256: letterHash(pdf) });
    const permit = row && publicStatusOf(row, this.calendar.today());
    return { valid: true, inForce: permit?.status === 'in-force', permit };
  }
}
