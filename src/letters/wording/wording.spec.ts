import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../../test/support/run-cli';
import { Wording } from './wording';

const dataDir = scratchFolder();

function edited(content: string | Buffer): Wording {
  mkdirSync(join(dataDir, 'templates', 'letters'), { recursive: true });
  writeFileSync(join(dataDir, 'templates', 'letters', 'decision.txt'), content);
  return new Wording('decision', dataDir, { agency: 'Example Office' });
}

it('lays the agency’s passages over the built-in ones, as a Windows editor saves them', () => {
  const words = edited(
    '\uFEFF# Ours\r\n[title.approved] Permit of {{ agency }}\r\n[conditions.standing]\r\nOne.\r\n\r\nTwo.\r\n',
  );
  expect(words.say('title.approved')).toBe('Permit of Example Office');
  expect(words.items('conditions.standing')).toEqual(['One.', 'Two.']);
  expect(words.say('title.denied')).toBe('Notice of Permit Denial');
});

it('takes an edit without a restart, and a value as plain text', () => {
  expect(
    edited('[review.reason] Why: {{ reason }}').say('review.reason', { reason: '$& {{ agency }}' }),
  ).toBe('Why: $& {{ agency }}');
});

it.each([
  ['\n[title.aproved] Permit', /decision\.txt, row 2: There is no passage \[title\.aproved\]/],
  ['[title.denied] {{ nmber }}', /row 1: This passage has no placeholder \{\{ nmber \}\}/],
  ['[title.denied] {{ agency }', /row 1: Braces/],
  ['[title.denied] A\n[title.denied] B', /row 2: .* twice/],
  ['Dear applicant', /row 1: Text must follow/],
  [Buffer.from('[title.denied] Refusé', 'latin1'), /UTF-8/],
])('names the line of a fault in %j', (content, message) => {
  expect(() => edited(content)).toThrow(message);
});
