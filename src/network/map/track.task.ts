import { InputError } from '../../engine/input-error';
import { FILE_LIMITS } from '../../formats/file-limits';
import { readTrackFile } from '../../formats/read-track';
import type { Position } from '../../formats/tracks/track';
import { type Passed, placesAlong } from './along-track';
import { measureTrack } from './measure-track';

export interface TrackSearch {
  file: { name: string; path: string };
  places: Float64Array;
  widthFt: number;
}

export interface SearchedTrack {
  passed: Passed[];
  justOutside: number;
  miles: number;
  warnings: string[];
  lines: Position[][];
}

/** To about a yard, which is enough for drawing and halves what is sent. */
const rounded = (degrees: number): number => Math.round(degrees * 1e5) / 1e5;

export async function searchTrack({ file, places, widthFt }: TrackSearch): Promise<SearchedTrack> {
  const track = await readTrackFile(file);
  const { miles, warnings } = measureTrack(track.lines, widthFt);
  if (miles > FILE_LIMITS.trackMiles) {
    const [length, limit] = [miles, FILE_LIMITS.trackMiles].map((one) =>
      Math.ceil(one).toLocaleString('en-US'),
    );
    throw new InputError({
      file: file.name,
      message: `The track is ${length} miles long, and the limit is ${limit}. Look for a stray point, such as one at 0, 0.`,
    });
  }
  return {
    ...placesAlong(track.lines, places, widthFt),
    miles,
    warnings: [...track.warnings, ...warnings],
    lines: track.lines.map((line) => line.map(([east, north]) => [rounded(east), rounded(north)])),
  };
}
