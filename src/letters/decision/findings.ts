import { isApproval } from '../../engine/rating/results';
import { outcomeOf } from '../letter-input';
import { longDay, poundsAtMost } from '../../formats/display';
import { byStatement, type LetterContext } from './letter-context';

export function conditionsOf(context: LetterContext): string[] {
  return [
    ...byStatement(context, ({ conditions }) => conditions),
    ...(context.permit?.review?.conditions ?? []),
  ];
}

export function writeConditions(context: LetterContext): void {
  const { document, words, letter, permit } = context;
  const granted = permit !== undefined && isApproval(outcomeOf(letter));
  const conditions = conditionsOf(context);
  if (granted) {
    document.heading(words.say('conditions.heading'));
    const network = permit.network ? words.items('conditions.network') : [];
    const particular = [...conditions, ...network].map((text) => ({ text, bold: true }));
    const trips = context.decision.category.trips === 'single' ? words.items('conditions.single') : [];
    document.list([...particular, ...trips, ...words.items('conditions.standing')], { numbered: true });
  } else if (!permit && outcomeOf(letter) !== 'denied' && conditions.length > 0) {
    document.heading(words.say('conditions.assumed'));
    document.list(conditions, { numbered: true });
  }
}

export function writeReview({ document, words, permit, decision }: LetterContext): void {
  if (!permit?.review) return;
  const { engineer, outcome, reason, decidedOn } = permit.review;
  const calculated = words.say(`result.${decision.outcome}`);
  document.heading(words.say('review.heading'));
  document.paragraph(words.say(`review.${outcome}`, { engineer, day: longDay(decidedOn), calculated }));
  document.paragraph(words.say('review.reason', { reason }));
}

function whatWouldPass({ words, decision }: LetterContext): string {
  const { heaviestPassingKip } = decision;
  if (heaviestPassingKip === undefined) return '';
  if (heaviestPassingKip === null) return words.say('denied.no-weight');
  return words.say(`denied.heaviest.${decision.category.trips}`, {
    pounds: poundsAtMost(heaviestPassingKip),
  });
}

export function writeReasons(context: LetterContext): void {
  const { document, words, decision, permit } = context;
  if (isApproval(decision.outcome)) return;
  const reasonsFor = (outcome: string): string[] =>
    byStatement(context, (bridge) =>
      bridge.outcome === outcome ? bridge.reasons.map(({ message }) => message) : [],
    );
  const [denials, reviews] = [reasonsFor('denied'), reasonsFor('needs-review')];
  if (denials.length > 0) {
    document.heading(words.say('denied.heading'));
    document.paragraph(whatWouldPass(context), 'strong');
    document.list(denials);
  }
  if (reviews.length > 0) {
    const stage = permit?.review ? 'decided' : denials.length > 0 ? 'also' : 'waiting';
    document.heading(words.say(`needs-review.heading.${stage}`));
    document.list(reviews);
  }
}
