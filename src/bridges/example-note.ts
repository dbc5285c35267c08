import type { Bridge } from '../engine/bridge';

/** How the note of each bridge in examples/missouri-bridges.csv begins. */
const EXAMPLE_MARK = 'Example bridge:';

/** The note is the mark, so that an example stays one through an export and an import. */
export function isExample({ note }: Bridge): boolean {
  return note?.startsWith(EXAMPLE_MARK) ?? false;
}
