import { longDay } from '../../formats/display';
import { OfficialDocument } from '../pdf/official-document';
import { type Stationery, wordingOf } from '../stationery';

/** An unsigned page that shows the letterhead. */
export function draftSpecimen(day: string, stationery: Stationery): Promise<Buffer> {
  const words = wordingOf(stationery, 'common');
  const heading = {
    title: words.say('specimen.title'),
    number: words.say('specimen.number'),
    date: longDay(day),
  };
  const document = new OfficialDocument(heading, stationery);
  document.banner({
    tone: 'neutral',
    title: words.say('specimen.outcome'),
    text: words.say('specimen.text'),
  });
  document.paragraph(
    `${stationery.letterhead.signatoryTitle}\n${stationery.letterhead.agencyName}`,
    'strong',
  );
  return document.finish();
}
