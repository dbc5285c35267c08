import { BYTE_ORDER_MARK, csvLine } from '../../formats/write-csv';
import type { AvoidedBridge } from '../letter-input';
import { decimal, longDay, roundedDown } from '../../formats/display';
import type { LetterContext } from './letter-context';

const LIST_FILE = 'bridges-to-avoid.csv';
/** A longer list is only attached: part of one in print could be taken for the whole. */
const MOST_PRINTED = 1000;

function csvOf(avoid: readonly AvoidedBridge[]): string {
  const fields = ['bridge_id', 'name', 'outcome', 'rating_factor', 'reason'];
  const data = avoid.map(({ id, name, outcome, ratingFactor, reason }) => [
    id,
    name,
    outcome,
    ratingFactor,
    reason,
  ]);
  return BYTE_ORDER_MARK + [fields, ...data].map(csvLine).join('');
}

export function writeNetworkCoverage({ document, words, permit }: LetterContext): void {
  if (!permit?.network) return;
  const { bridgesChecked, avoid } = permit.network;
  const list = avoid.length === 0 ? 'none' : avoid.length <= MOST_PRINTED ? 'printed' : 'attached';
  const checked = words.say('network.checked', {
    count: decimal(bridgesChecked, 0),
    day: longDay(permit.issuedOn),
  });
  document.heading(words.say('network.heading'));
  document.paragraph(
    words.say(`network.${list}`, { count: decimal(avoid.length, 0), file: LIST_FILE }),
    'strong',
  );
  document.paragraph(checked);
}

export function writeAvoidList({ document, words, permit }: LetterContext): void {
  if (!permit?.network) return;
  const { avoid } = permit.network;
  const description = words.say('attachment.avoid');
  document.attach({ name: LIST_FILE, type: 'text/csv', description, content: csvOf(avoid) });
  if (avoid.length === 0 || avoid.length > MOST_PRINTED) return;

  document.heading(words.say('network.list.heading', { count: decimal(avoid.length, 0) }));
  document.table({
    columns: [
      { heading: words.say('column.bridge'), width: 105 },
      { heading: words.say('column.name'), width: 150 },
      { heading: words.say('column.rating-factor'), width: 49, align: 'right' },
      { heading: words.say('column.reason'), width: 207 },
    ],
    rows: avoid.map(({ id, name = '', outcome, ratingFactor, reason }) => [
      { text: id, bold: true },
      name,
      roundedDown(ratingFactor, 2),
      reason ?? words.say(`result.${outcome}`),
    ]),
  });
  document.paragraph(words.say('network.list.end'), 'note');
}
