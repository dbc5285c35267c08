import type { BridgeDecision } from '../../engine/rating/results';
import type { RuleVersion } from '../letter-input';
import { longDay } from '../../formats/display';
import type { Wording } from '../wording/wording';
import { byStatement, type LetterContext } from './letter-context';

/** Their usual height. They share a page, so that a signature does not stand alone on the last. */
const RULES_AND_SIGNATURE = 160;

function refinementOf({ refinement }: BridgeDecision, words: Wording): string[] {
  if (!refinement) return [];
  const { method, scope, reference, adoptedBy } = refinement;
  const analysis = words.say(`refinement.method.${method}`);
  return [words.say(`refinement.${scope}`, { analysis, reference, engineer: adoptedBy })];
}

function writeSection({ document }: LetterContext, heading: string, items: readonly string[]): void {
  if (items.length === 0) return;
  document.heading(heading, 30);
  document.list(items, { style: 'cell' });
}

function notesOf(context: LetterContext): string[] {
  const { decision, words } = context;
  const notes = byStatement(context, ({ basis, note, warnings }) => [
    ...(basis === 'rating' ? [] : [words.say(`notes.${basis}`)]),
    ...(note ? [note] : []),
    ...warnings.map(({ message }) => message),
  ]);
  return [...decision.warnings.map(({ message }) => message), ...notes];
}

function versionOf({ name, version, effectiveFrom }: RuleVersion, words: Wording): string {
  if (!effectiveFrom) return words.say('rules.version', { name, version });
  return words.say('rules.dated-version', { name, version, day: longDay(effectiveFrom) });
}

function writeRules({ document, words, decision, letter }: LetterContext): void {
  const rules = decision.rules.name;
  document.heading(words.say(`rules.heading.${letter.kind}`), RULES_AND_SIGNATURE);
  document.paragraph(words.say(`rules.text.${letter.kind}`, { rules }), 'cell');
  if (letter.kind === 'calculation') {
    const files = letter.files.map(({ role, name, sha256 }) =>
      words.say('rules.file', { role, name, sha256 }),
    );
    return document.list(files, { style: 'cell' });
  }
  const kinds = [...new Set(letter.ruleVersions.map(({ kind }) => kind))].map((kind) => {
    const versions = letter.ruleVersions
      .filter((rule) => rule.kind === kind)
      .map((rule) => versionOf(rule, words));
    return `${kind}: ${versions.join('; ')}`;
  });
  document.list(kinds, { style: 'cell' });
}

/** What the result rests on, and where it stops. */
export function writeBasis(context: LetterContext): void {
  const { document, words, decision } = context;
  const refinements = byStatement(context, (bridge) => refinementOf(bridge, words));
  writeSection(context, words.say('refinement.heading'), refinements);
  document.heading(words.say('not-checked.heading'), 30);
  document.paragraph(decision.notChecked.map((item) => `${item}.`).join(' '), 'cell');
  writeSection(context, words.say('notes.heading'), notesOf(context));
  writeRules(context);
}
