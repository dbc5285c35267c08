import { wholePounds } from '../../engine/rating/phrases';
import { isApproval, type Outcome } from '../../engine/rating/results';
import { outcomeOf, type PermitLetter } from '../letter-input';
import type { Fact } from '../pdf/blocks';
import { longDay } from '../../formats/display';
import type { Tone } from '../pdf/styles';
import { conditionsOf } from './findings';
import type { LetterContext } from './letter-context';

export const OUTCOME_TONES: Record<Outcome, Tone> = {
  approved: 'good',
  'approved-with-conditions': 'good',
  'needs-review': 'caution',
  denied: 'bad',
};

const MOST_BRIDGES_NAMED = 8;

/** A letter that lists a condition never announces a plain approval. */
function announcedOutcome(context: LetterContext): Outcome {
  const outcome = outcomeOf(context.letter);
  return outcome === 'approved' && conditionsOf(context).length > 0 ? 'approved-with-conditions' : outcome;
}

export function writeOutcome(context: LetterContext): void {
  const { document, words, permit } = context;
  const outcome = announcedOutcome(context);
  if (!permit) {
    const title = words.say('calculation.outcome', { outcome: words.say(`result.${outcome}`) });
    const tone = isApproval(outcome) ? 'neutral' : OUTCOME_TONES[outcome];
    return document.banner({ tone, title, text: words.say('calculation.text') });
  }
  const key = permit.network && isApproval(outcome) ? 'network' : outcome;
  const sentences = [
    words.say(`outcome.${key}.text`),
    permit.review && words.say('outcome.by-engineer', { engineer: permit.review.engineer }),
    permit.supersedes && words.say('outcome.supersedes', { earlier: permit.supersedes }),
  ];
  const text = sentences.filter(Boolean).join(' ');
  document.banner({ tone: OUTCOME_TONES[outcome], title: words.say(`outcome.${key}`), text });
}

function routeOf({ words, decision, permit }: LetterContext): string {
  if (permit?.network) return words.say('route.network');
  const ids = decision.bridges.map(({ id }) => id);
  if (ids.length <= MOST_BRIDGES_NAMED) return ids.join(', ');
  return words.say('route.long', { count: ids.length, first: ids[0], last: ids[ids.length - 1] });
}

function crossingFacts(context: LetterContext): Fact[] {
  const { words, decision, permit } = context;
  const { vehicle, category, crawl } = decision;
  const size = { name: vehicle.name, axles: vehicle.axles.length, pounds: wholePounds(vehicle.grossWeight) };
  return [
    [
      words.say('label.category'),
      crawl ? words.say('category.crawl', { name: category.name }) : category.name,
    ],
    [words.say('label.vehicle'), words.say('vehicle.summary', size)],
    [words.say('label.load'), permit?.load],
    [words.say('label.route'), permit?.routeDescription],
    [words.say('label.bridges'), routeOf(context)],
  ];
}

function applicantFacts({ words }: LetterContext, permit: PermitLetter): Fact[] {
  const { name, address, contact, reference } = permit.applicant;
  const period = words.say('period', { from: longDay(permit.validFrom), to: longDay(permit.validTo) });
  return [
    [words.say('label.applicant'), [name, address, contact].filter(Boolean).join('\n')],
    [words.say('label.reference'), reference],
    [words.say(isApproval(outcomeOf(permit)) ? 'label.valid' : 'label.requested'), period],
  ];
}

export function writeParticulars(context: LetterContext, fingerprint: string): void {
  const { document, words, permit } = context;
  if (permit) {
    const facts = [...applicantFacts(context, permit), ...crossingFacts(context)];
    document.facts(facts, { text: permit.verifyUrl, caption: words.say('qr.permit'), link: true });
  } else {
    const text = words.say('qr.calculation.content', { fingerprint });
    document.facts(crossingFacts(context), { text, caption: words.say('qr.calculation') });
  }
}
