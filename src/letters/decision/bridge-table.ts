import type { BridgeDecision } from '../../engine/rating/results';
import { roundedDown } from '../../formats/display';
import type { Cell } from '../pdf/table';
import type { Wording } from '../wording/wording';
import type { LetterContext } from './letter-context';
import { OUTCOME_TONES } from './opening';

function postingOf({ posting, statusInForce, legal }: BridgeDecision, words: Wording): string {
  if (statusInForce === 'closed') return words.say('posting.closed-in-force');
  const inForce = statusInForce === 'posted' ? words.say('posting.posted-in-force') : undefined;
  if (legal.ratingFactor === null) return inForce ?? words.say('posting.unrated');
  if (posting.status === 'open') return inForce ?? words.say('posting.open');
  const { singleUnitTons, semiTrailerTons } = posting;
  const tons = { single: singleUnitTons ?? '–', semi: semiTrailerTons ?? '–' };
  return [inForce, words.say(`posting.${posting.status}`, tons)].filter(Boolean).join('\n');
}

function withCrawl(applied: number | null, atCrawl: number | null | undefined): string {
  return roundedDown(applied, 2) + (atCrawl === undefined ? '' : ` (${roundedDown(atCrawl, 2)})`);
}

function rowOf(bridge: BridgeDecision, place: number, version: number | undefined, words: Wording): Cell[] {
  const basis = words.say(bridge.refinement ? 'basis.refined' : `basis.${bridge.basis}`);
  return [
    String(place),
    bridge.name ? `${bridge.id} · ${bridge.name}` : bridge.id,
    version === undefined ? basis : words.say('basis.versioned', { basis, version }),
    withCrawl(bridge.ratingFactor, bridge.withCondition?.ratingFactor),
    withCrawl(bridge.beta, bridge.withCondition?.beta),
    postingOf(bridge, words),
    { text: words.say(`result.short.${bridge.outcome}`), tone: OUTCOME_TONES[bridge.outcome], bold: true },
  ];
}

export function writeBridgeTable({ document, words, decision, permit }: LetterContext): void {
  const { bridges } = decision;
  if (bridges.length === 0) return;
  const versions = new Map(permit?.bridgeVersions?.map(({ id, version }) => [id, version]));
  const hasCrawl = bridges.some(({ withCondition }) => withCondition);
  const figures = hasCrawl ? 60 : 42;
  document.heading(words.say(permit?.network ? 'bridges.heading.network' : 'bridges.heading'));
  document.table({
    columns: [
      { heading: words.say('column.order'), width: 21 + 5 * String(bridges.length).length, align: 'right' },
      { heading: words.say('column.bridge'), width: 260 - 2 * figures },
      { heading: words.say('column.basis'), width: 68 },
      { heading: words.say('column.rating-factor'), width: figures, align: 'right' },
      { heading: words.say('column.beta'), width: figures + 7, align: 'right' },
      { heading: words.say('column.posting'), width: 70 },
      { heading: words.say('column.result'), width: 76 },
    ],
    rows: bridges.map((bridge, i) => rowOf(bridge, i + 1, versions.get(bridge.id), words)),
  });
  const key = [
    words.say('bridges.key'),
    hasCrawl && words.say('bridges.key.crawl'),
    bridges.some(({ posting }) => posting.governing) && words.say('bridges.key.posting'),
    permit?.review && words.say('bridges.key.reviewed'),
  ];
  document.paragraph(key.filter(Boolean).join(' '), 'note');
}
