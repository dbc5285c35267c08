import { draftDecisionLetter } from './decision/decision-letter';
import type { LetterInput } from './letter-input';
import { draftSpecimen } from './letterhead/specimen';
import type { Stationery } from './stationery';

export function letter(payload: { letter: LetterInput; stationery: Stationery }): Promise<Buffer> {
  return draftDecisionLetter(payload.letter, payload.stationery);
}

export function specimen({ day, stationery }: { day: string; stationery: Stationery }): Promise<Buffer> {
  return draftSpecimen(day, stationery);
}
