import type { Screening } from '../../engine/rating/inventory/screening';
import { decimal, roundedDown, trimmed } from '../../formats/display';
import type { Cell } from '../pdf/table';
import type { Wording } from '../wording/wording';
import { measured } from './rating-terms';

/** The scaling of an inventory rating, as rows of term, working and value. */
export function screeningTerms(screening: Screening, ratingFactor: number | null, words: Wording): Cell[][] {
  const { ratingVehicle, operatingMetricTons, operatingFactor, governing } = screening;
  const { effect, ratingEffect, permitEffect } = governing;
  const place = words.say(governing.overPier ? 'screening.pier' : 'screening.span', {
    effect: words.say(`effect.${effect}`),
    span: trimmed(governing.span, 1),
  });
  const factor = decimal(operatingFactor, 3);
  const operating = words.say('screening.operating', {
    tons: trimmed(operatingMetricTons, 1),
    vehicle: ratingVehicle,
  });
  const product = `${factor} × ${trimmed(ratingEffect, 1)} ÷ ${trimmed(permitEffect, 1)}`;
  return [
    [words.say('terms.operating'), operating, factor],
    [words.say('terms.rating-vehicle'), `${ratingVehicle}: ${place}`, measured(ratingEffect, effect)],
    [words.say('terms.this-vehicle'), words.say('screening.same'), measured(permitEffect, effect)],
    [words.say('terms.rating-factor'), product, roundedDown(ratingFactor, 3)].map((text) => ({
      text,
      bold: true,
    })),
  ];
}
