import { poundsAtMost } from '../../formats/display';
import { type Decision, type Outcome, OUTCOMES } from '../../engine/rating/results';

function tally({ bridges }: Decision): Record<Outcome | 'total', number> {
  const counts = OUTCOMES.map((outcome) => [
    outcome,
    bridges.filter((one) => one.outcome === outcome).length,
  ]);
  return { ...(Object.fromEntries(counts) as Record<Outcome, number>), total: bridges.length };
}

/** Each note once, with the bridges that carry it. */
function bridgeNotes({ bridges }: Decision): { text: string; ids: string[] }[] {
  const idsByNote = new Map<string, string[]>();
  for (const { id, note } of bridges) if (note) idsByNote.set(note, [...(idsByNote.get(note) ?? []), id]);
  return [...idsByNote].map(([text, ids]) => ({ text, ids }));
}

export const RESULT_FILTERS = {
  tally,
  bridgeNotes,
  poundsAtMost: (kip: number): string => `${poundsAtMost(kip)} lb`,
};
