import type { InventoryRecord } from './inventory-record';
import type { Finding } from '../results';

/** Short enough to hold one axle or tandem, as a stringer or a floor beam does. */
export const SHORTEST_SCREENED_SPAN_FT = 6;
/** Item 49 runs from backwall to backwall, so each span is allowed this much outside its bearings. */
const BEYOND_BEARINGS_FT = 3;
const UNKNOWN_SPAN_FT = 200;

// The codes of items 43 and 44.
const CONTINUOUS_KINDS = [2, 4, 6];
const MASONRY = 8;
const FRAME = 7;
const ARCHES = [11, 12];
const BURIED = [18, 19];
/** Slabs, stringers, T-beams, box beams, frames and channel beams: the wheels bear on the main members. */
const WITHOUT_FLOOR_SYSTEM = [1, 2, 4, 5, 6, 7, 19, 21, 22];
const LAST_TYPE = 22;

/** The span lengths that a record allows, in ft. */
export interface SpanRange {
  shortest: number;
  longest: number;
  continuous: boolean;
}

export function spanRangeOf(record: InventoryRecord): SpanRange {
  const {
    mainKind = 0,
    mainType = 0,
    approachKind = 0,
    approachType = 0,
    mainSpans = 0,
    approachSpans = 0,
    length = 0,
  } = record;
  const longest = record.longestSpan || length || UNKNOWN_SPAN_FT;
  const count = mainSpans + approachSpans;
  const known = mainSpans > 0 && Boolean(record.longestSpan);
  const hasFloorSystem =
    !WITHOUT_FLOOR_SYSTEM.includes(mainType) ||
    (approachType > 0 && !WITHOUT_FLOOR_SYSTEM.includes(approachType));
  // One span is at its shortest when all the others are at their longest.
  const leftOver = count === 1 ? longest : length - (count - 1) * longest - count * BEYOND_BEARINGS_FT;
  const shortest = known && !hasFloorSystem ? leftOver : 0;
  const joined =
    CONTINUOUS_KINDS.includes(mainKind) || CONTINUOUS_KINDS.includes(approachKind) || mainType === FRAME;
  return {
    shortest: Math.min(longest, Math.max(shortest, SHORTEST_SCREENED_SPAN_FT)),
    longest,
    continuous: joined && count !== 1,
  };
}

const ARCH: Finding = { code: 'arch', message: 'It is an arch, which beam effects do not describe.' };
const CULVERT: Finding = {
  code: 'culvert',
  message: 'It is a culvert or a tunnel, which beam effects do not describe.',
};
const UNKNOWN: Finding = {
  code: 'unknown-structure',
  message: 'The inventory does not give its type or its spans.',
};

/** Why scaling by beam effects can neither approve nor deny this structure. */
export function unlikeBeam({
  mainKind,
  mainType = 0,
  approachType = 0,
}: InventoryRecord): Finding | undefined {
  if (BURIED.includes(mainType) || BURIED.includes(approachType)) return CULVERT;
  return ARCHES.includes(mainType) || ARCHES.includes(approachType) || mainKind === MASONRY
    ? ARCH
    : undefined;
}

export function unknownStructure({ mainType, mainSpans, longestSpan }: InventoryRecord): Finding | undefined {
  return mainType && mainType <= LAST_TYPE && mainSpans && longestSpan ? undefined : UNKNOWN;
}
