import KDBush from 'kdbush';
import type { Position } from '../../formats/tracks/track';
import { between, closestApproach, FEET_PER_DEGREE, feetBetween, feetPerDegreeEast } from './earth';

/** Keeps the box around a diagonal piece small, and the earth flat along it. */
const LONGEST_PIECE_FT = 2000;

export interface Passed {
  /** Into the places that were searched. */
  index: number;
  /** From the start, to where the track first passes it. */
  alongFt: number;
  /** At the track's closest, on any pass. */
  offsetFt: number;
}

interface Piece {
  from: Position;
  to: Position;
  startFt: number;
  lengthFt: number;
}

function* piecesOf(lines: readonly Position[][]): Generator<Piece> {
  let startFt = 0;
  for (const line of lines) {
    for (let i = 1; i < line.length; i++) {
      const count = Math.ceil(feetBetween(line[i - 1], line[i]) / LONGEST_PIECE_FT);
      for (let piece = 0; piece < count; piece++) {
        const from = between(line[i - 1], line[i], piece / count);
        const to = between(line[i - 1], line[i], (piece + 1) / count);
        const lengthFt = feetBetween(from, to);
        yield { from, to, startFt, lengthFt };
        startFt += lengthFt;
      }
    }
  }
}

function indexesNear(tree: KDBush, { from, to }: Piece, feet: number): number[] {
  const north = feet / FEET_PER_DEGREE;
  const east = feet / feetPerDegreeEast(Math.min(90, Math.max(Math.abs(from[1]), Math.abs(to[1])) + north));
  return tree.range(
    Math.min(from[0], to[0]) - east,
    Math.min(from[1], to[1]) - north,
    Math.max(from[0], to[0]) + east,
    Math.max(from[1], to[1]) + north,
  );
}

/**
 * The places within `widthFt` of a track, each once and in the order of travel, and how many more lie within
 * twice that. `places` holds a longitude and a latitude for each. Nothing is searched between two lines.
 */
export function placesAlong(
  lines: readonly Position[][],
  places: Float64Array,
  widthFt: number,
): { passed: Passed[]; justOutside: number } {
  const tree = new KDBush(places.length / 2);
  for (let i = 0; i < places.length; i += 2) tree.add(places[i], places[i + 1]);
  tree.finish();
  const found = new Map<number, Passed & { firstPassUntil: number }>();
  const near = new Set<number>();
  let step = 0;
  for (const piece of piecesOf(lines)) {
    step++;
    for (const index of indexesNear(tree, piece, 2 * widthFt)) {
      const { share, feet } = closestApproach(piece.from, piece.to, [
        places[2 * index],
        places[2 * index + 1],
      ]);
      if (feet <= 2 * widthFt) near.add(index);
      if (feet > widthFt) continue;
      const alongFt = piece.startFt + share * piece.lengthFt;
      const known = found.get(index);
      if (!known) {
        found.set(index, { index, alongFt, offsetFt: feet, firstPassUntil: step });
        continue;
      }
      if (known.firstPassUntil === step - 1) known.firstPassUntil = step;
      // A return on the same line is no closer, however it is rounded.
      if (known.firstPassUntil === step && feet < known.offsetFt - 1e-6) known.alongFt = alongFt;
      known.offsetFt = Math.min(known.offsetFt, feet);
    }
  }
  const passed = [...found.values()].map(({ firstPassUntil, ...place }) => place);
  passed.sort((one, other) => one.alongFt - other.alongFt || one.index - other.index);
  return { passed, justOutside: near.size - found.size };
}
