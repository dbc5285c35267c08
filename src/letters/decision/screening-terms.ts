import type { Screening } from '../../engine/rating/screening';
import { roundedDown } from '../pdf/format';
import type { Cell } from '../pdf/table';
import type { Wording } from '../wording/wording';

export function screeningTerms(screening: Screening, ratingFactor: number | null, words: Wording): Cell[][] {
  return [[words.say('terms.rating-factor'), screening.ratingVehicle, roundedDown(ratingFactor, 3)]];
}
