import { FILE_LIMITS } from '../file-limits';

/** Degrees, in GeoJSON's order. */
export type Position = [longitude: number, latitude: number];

export interface Track {
  /** Unbroken lines of two or more points, in the order of the file. */
  lines: Position[][];
  warnings: string[];
}

export const TOO_MANY_POINTS = `The track has more than ${FILE_LIMITS.trackPoints.toLocaleString('en-US')} points. Simplify it, or split it in two.`;

/** Why two values are not a place on the earth, if they are not. */
export function positionFault(longitude: unknown, latitude: unknown): string | undefined {
  if (!Number.isFinite(longitude) || !Number.isFinite(latitude)) {
    return 'A point needs a longitude and a latitude, as numbers.';
  }
  if (Math.abs(longitude as number) <= 180 && Math.abs(latitude as number) <= 90) return undefined;
  return `Longitude ${longitude as number}, latitude ${latitude as number} is not on the earth. Check their order, and export the track in degrees (WGS 84), not in feet or meters.`;
}
