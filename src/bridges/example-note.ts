import type { Bridge } from '../engine/bridge';

const EXAMPLE_MARK = 'Example bridge:';

export const EXAMPLE_NOTE =
  `${EXAMPLE_MARK} not Missouri's rating. Spans, resistances and dead loads are from Kwon et al. (2010), ` +
  'Appendix C. Assumed: 2 lanes, ADTT 1000, condition 5, resistance factors, section positions, one-lane ' +
  'distribution factors, that shear does not govern, and that the piers of a prestressed bridge are alike. ' +
  'All dead load is entered as DC2. Multi-lane factors of prestressed girders are worked back from the ' +
  'published required strength.';

/** The note is the mark, so that an example stays one through an export and an import. */
export function isExample({ note }: Bridge): boolean {
  return note?.startsWith(EXAMPLE_MARK) ?? false;
}
