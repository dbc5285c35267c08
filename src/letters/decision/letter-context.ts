import type { BridgeDecision, Decision } from '../../engine/rating/results';
import type { LetterInput, PermitLetter } from '../letter-input';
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

/** Says each statement once, with the bridges that it is about, so that 200 bridges do not take 200 lines. */
export function byStatement(
  { decision, words }: LetterContext,
  statementsOf: (bridge: BridgeDecision) => readonly string[],
): string[] {
  const groups = new Map<string, Map<string, BridgeDecision>>();
  for (const bridge of decision.bridges) {
    for (const text of statementsOf(bridge)) {
      groups.set(text, (groups.get(text) ?? new Map<string, BridgeDecision>()).set(bridge.id, bridge));
    }
  }
  const onRoute = new Set(decision.bridges.map(({ id }) => id)).size;
  return [...groups].map(([text, bridges]) => {
    const [first] = bridges.values();
    if (bridges.size === 1) return words.say('at.one', { bridge: bridgeLabel(first), text });
    if (bridges.size === onRoute) return words.say('at.all', { text });
    return words.say('at.several', { bridges: [...bridges.keys()].join(', '), text });
  });
}
