import { createHash } from 'node:crypto';
import { type LetterInput, outcomeOf } from '../letter-input';
import { longDay } from '../../formats/display';
import { OfficialDocument } from '../pdf/official-document';
import { type Stationery, wordingOf } from '../stationery';
import { writeBasis } from './basis';
import { writeBridgeTable } from './bridge-table';
import { writeConditions, writeReasons, writeReview } from './findings';
import { writeGoverningCalculation } from './governing-calculation';
import type { LetterContext } from './letter-context';
import { writeAvoidList, writeNetworkCoverage } from './network';
import { writeOutcome, writeParticulars } from './opening';
import { writeVehicle } from './vehicle';

/** A calculation has no place in the register, so its number comes from what was calculated. */
function numberOf(letter: LetterInput): string {
  if (letter.kind === 'permit') return letter.number;
  const digest = createHash('sha256')
    .update(JSON.stringify([letter.files, letter.decision]))
    .digest('hex');
  return `CALC-${digest.slice(0, 10).toUpperCase()}`;
}

/** The decision as the command prints it, with the letter's own particulars beside it. */
function recordOf(letter: LetterInput, number: string): string {
  const { decision, ...particulars } = letter;
  const outcomes = { outcome: outcomeOf(letter), calculatedOutcome: decision.outcome };
  return JSON.stringify({ ...particulars, number, ...decision, ...outcomes });
}

/** The letter, ready to sign. */
export function draftDecisionLetter(letter: LetterInput, stationery: Stationery): Promise<Buffer> {
  const number = numberOf(letter);
  const words = wordingOf(stationery, 'decision', { number });
  const permit = letter.kind === 'permit' ? letter : undefined;
  const variant = permit ? outcomeOf(letter) : 'calculation';
  const heading = {
    title: words.say(`title.${variant}`),
    number,
    date: longDay(letter.issuedOn),
    footer: words.say(`footer.${variant}`),
  };
  const document = new OfficialDocument(heading, stationery);
  const context: LetterContext = { document, words, letter, permit, decision: letter.decision };
  writeOutcome(context);
  writeParticulars(context, stationery.fingerprint);
  writeConditions(context);
  writeReview(context);
  writeReasons(context);
  writeNetworkCoverage(context);
  writeVehicle(context);
  writeBridgeTable(context);
  writeGoverningCalculation(context);
  writeBasis(context);
  if (permit)
    document.signature(
      permit.review?.engineer ?? permit.issuedBy,
      permit.review && words.say('review.title'),
    );
  else document.seal();
  document.attach({
    name: 'decision.json',
    type: 'application/json',
    description: words.say('attachment.decision'),
    content: recordOf(letter, number),
  });
  writeAvoidList(context);
  return document.finish();
}
