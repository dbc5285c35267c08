import type { BridgeDecision, Decision } from '../../engine/rating/results';
import type { LetterInput, PermitLetter } from '../letter-input';
import { ranges } from '../../formats/display';
import type { OfficialDocument } from '../pdf/official-document';
import type { Wording } from '../wording/wording';

/** What each part of a decision letter is written from. */
export interface LetterContext {
  document: OfficialDocument;
  words: Wording;
  letter: LetterInput;
  decision: Decision;
  /** The same as `letter`, unless that is a calculation from files. */
  permit?: PermitLetter;
}

export function bridgeLabel({ id, name }: Pick<BridgeDecision, 'id' | 'name'>): string {
  return name ? `${id} (${name})` : id;
}

const MOST_BRIDGES_NAMED = 12;

/** Says each statement once, with the bridges that it is about, so that 200 bridges do not take 200 lines. */
export function byStatement(
  { decision: { bridges }, words }: LetterContext,
  statementsOf: (bridge: BridgeDecision) => readonly string[],
): string[] {
  const rowsByStatement = new Map<string, number[]>();
  bridges.forEach((bridge, i) => {
    for (const text of new Set(statementsOf(bridge))) {
      const rows = rowsByStatement.get(text) ?? [];
      rows.push(i + 1);
      rowsByStatement.set(text, rows);
    }
  });
  const groups = new Map<string, { rows: number[]; text: string }>();
  for (const [text, rows] of rowsByStatement) {
    const earlier = groups.get(rows.join());
    groups.set(rows.join(), { rows, text: earlier ? `${earlier.text} ${text}` : text });
  }
  return [...groups.values()].map(({ rows, text }) => {
    const ids = [...new Set(rows.map((row) => bridges[row - 1].id))];
    if (ids.length === 1) return words.say('at.one', { bridge: bridgeLabel(bridges[rows[0] - 1]), text });
    if (rows.length === bridges.length) return words.say('at.all', { text });
    if (ids.length <= MOST_BRIDGES_NAMED) return words.say('at.several', { bridges: ids.join(', '), text });
    return words.say('at.many', { count: ids.length, rows: ranges(rows), text });
  });
}
