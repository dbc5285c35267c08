import type { BridgeDecision, Crossing, SectionPlace } from '../../engine/rating/results';
import { roundedDown, trimmed } from '../../formats/display';
import type { Cell } from '../pdf/table';
import type { Wording } from '../wording/wording';
import { bridgeLabel, type LetterContext } from './letter-context';
import { ratingTerms } from './rating-terms';
import { screeningTerms } from './screening-terms';

/** The heading, its opening lines and the table of terms share a page. */
const KEPT_TOGETHER = 135;

function placeOf({ effect, at, unit }: SectionPlace, words: Wording): string {
  const values = { effect: words.say(`effect.${effect}`), at: trimmed(at, 1), unit: unit + 1 };
  return words.say(unit === 0 ? 'place' : 'place.in-unit', values);
}

function writeTerms({ document, words }: LetterContext, rows: Cell[][]): void {
  const columns = [
    { heading: words.say('column.term'), width: 98 },
    { heading: words.say('column.working'), width: 328 },
    { heading: words.say('column.value'), width: 78, align: 'right' as const },
  ];
  document.table({ columns, rows });
}

function reliabilityOf({ beta, reliability }: Crossing, words: Wording): string {
  if (beta === null) return words.say('reliability.unconverged');
  const cases = reliability.cases.map((one) =>
    words.say('reliability.case', { name: words.say(`case.${one.case}`), beta: roundedDown(one.beta, 2) }),
  );
  const values = { beta: roundedDown(beta, 2), place: placeOf(reliability, words), cases: cases.join('; ') };
  const extrapolated = reliability.extrapolated ? ` ${words.say('reliability.extrapolated')}` : '';
  return words.say('reliability.text', values) + extrapolated;
}

function writeCrossing(context: LetterContext, crossing: Crossing, bridge: BridgeDecision): void {
  const { document, words } = context;
  const { governing } = crossing;
  document.keepTogether(KEPT_TOGETHER - 20);
  document.paragraph(
    words.say(crossing === bridge.applied ? 'governing.text' : 'governing.at-crawl', {
      bridge: bridgeLabel(bridge),
      place: placeOf(governing, words),
      state: words.say(`limit-state.${governing.limitState}`),
      front: trimmed(governing.axles[0]?.at, 1),
      rear: trimmed(governing.axles.at(-1)?.at, 1),
    }),
  );
  writeTerms(context, ratingTerms(governing, words));
  document.paragraph(reliabilityOf(crossing, words));
}

export function writeGoverningCalculation(context: LetterContext): void {
  const { document, words, decision } = context;
  const bridge = decision.bridges.find(({ id }) => id === decision.governingBridgeId);
  if (!bridge) return;
  const { applied, withCondition, screening } = bridge;
  document.heading(words.say('governing.heading'), applied || screening ? KEPT_TOGETHER : undefined);
  if (applied) {
    writeCrossing(context, applied, bridge);
    if (withCondition) writeCrossing(context, withCondition, bridge);
    const distribution = words.say(`distribution.${applied.governing.distribution}`);
    document.paragraph(words.say('governing.key', { distribution }), 'note');
  } else if (screening) {
    document.paragraph(words.say('governing.screened', { bridge: bridgeLabel(bridge) }));
    writeTerms(context, screeningTerms(screening, bridge.ratingFactor, words));
  } else {
    document.paragraph(words.say('governing.none', { bridge: bridgeLabel(bridge) }));
  }
}
