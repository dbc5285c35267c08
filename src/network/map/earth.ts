import type { Position } from '../../formats/tracks/track';

export const FEET_PER_MILE = 5280;
/** Of latitude, on a sphere of the earth's mean radius: within 0.6% everywhere. */
export const FEET_PER_DEGREE = (6_371_008.8 / 0.3048) * (Math.PI / 180);

export function feetPerDegreeEast(latitude: number): number {
  return FEET_PER_DEGREE * Math.cos((latitude * Math.PI) / 180);
}

/** Along the line that is straight in longitude and latitude, as GeoJSON draws it. */
export function feetBetween(from: Position, to: Position): number {
  const east = (to[0] - from[0]) * feetPerDegreeEast((from[1] + to[1]) / 2);
  return Math.hypot(east, (to[1] - from[1]) * FEET_PER_DEGREE);
}

export function between(from: Position, to: Position, share: number): Position {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** Where a short segment comes closest to a point, as a share of its length, and how close. */
export function closestApproach(
  from: Position,
  to: Position,
  point: Position,
): { share: number; feet: number } {
  const scale = feetPerDegreeEast(point[1]);
  const [east, north] = [(to[0] - from[0]) * scale, (to[1] - from[1]) * FEET_PER_DEGREE];
  const [x, y] = [(point[0] - from[0]) * scale, (point[1] - from[1]) * FEET_PER_DEGREE];
  const share = Math.min(1, Math.max(0, (x * east + y * north) / (east * east + north * north) || 0));
  return { share, feet: Math.sqrt((x - share * east) ** 2 + (y - share * north) ** 2) };
}
