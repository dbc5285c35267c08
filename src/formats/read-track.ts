import { InputError } from '../engine/input-error';
import { openingText } from './decode-text';
import { FILE_LIMITS } from './file-limits';
import { looksLikeJson, readJson } from './read-json';
import { Report } from './report';
import { type FileInput, openSource, type Source } from './source';
import { geoJsonTrack } from './tracks/geojson';
import { readGpx } from './tracks/gpx';
import type { Position, Track } from './tracks/track';

async function trackIn(source: Source): Promise<Track> {
  // Text that cannot be decoded is refused below, in words about tracks and not about spreadsheets.
  const opening = await openingText(source, new Report(source.name)).catch((error: unknown) => {
    if (error instanceof InputError) return '';
    throw error;
  });
  const report = new Report(source.name);
  if (/^\s*</.test(opening)) return readGpx(source, report);
  if (looksLikeJson(opening)) return geoJsonTrack(await readJson(source, report), source.name);
  throw report.refusal({ message: 'This is not a GPX or GeoJSON file. Export the track as one of those.' });
}

function goesAnywhere(line: readonly Position[]): boolean {
  return line.some(([longitude, latitude]) => longitude !== line[0][0] || latitude !== line[0][1]);
}

/** The lines of a GPX or GeoJSON file, which is told by its content. */
export async function readTrackFile(input: FileInput): Promise<Track> {
  const source = await openSource(input, FILE_LIMITS.trackFileBytes);
  const { lines, warnings } = await trackIn(source);
  const moving = lines.filter(goesAnywhere);
  if (moving.length > 0) return { lines: moving, warnings };
  throw new InputError({
    file: source.name,
    message: 'The file holds no line of two or more points. Export a track or a route, not single places.',
  });
}
