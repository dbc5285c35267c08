import fc from 'fast-check';
import { geoJsonLine, gpxFile, gpxPoints, gpxTrack } from '../../test/support/tracks';
import { InputError } from '../engine/input-error';
import { FILE_LIMITS } from './file-limits';
import { readTrackFile } from './read-track';
import type { Position } from './tracks/track';

const [A, B, C]: Position[] = [
  [-72.5, 44.25],
  [-72.4, 44.3],
  [-72.3, 44.2],
];
const read = (content: string | Buffer) => readTrackFile({ name: 'trip', bytes: Buffer.from(content) });
const route = (points: string) => `<rte>${points}</rte>`;

it.each([
  ['a GPX track', gpxTrack([A, B, C])],
  ['UTF-16', Buffer.from(`\ufeff${gpxTrack([A, B, C])}`, 'utf16le')],
  ['blank lines before the declaration', `\n\n${gpxTrack([A, B, C])}`],
  ['a namespace prefix', gpxTrack([A, B, C]).replace(/<(\/?)(?=gpx|trk)/g, '<$1g:')],
  ['a GPX route', gpxFile(gpxPoints('wpt', [C]) + route(gpxPoints('rtept', [A, B, C])))],
  [
    "Garmin's points between turns",
    gpxFile(route(gpxPoints('rtept', [A]) + gpxPoints('gpxx:rpt', [B]) + gpxPoints('rtept', [C]))),
  ],
  ['a GeoJSON feature with heights', geoJsonLine([A, B, C].map((point) => [...point, 120]))],
  ['a bare geometry', JSON.stringify({ type: 'MultiLineString', coordinates: [[A, B, C], [C]] })],
])('reads %s', async (_, content) => {
  expect(await read(content)).toEqual({ lines: [[A, B, C]], warnings: [] });
});

it('keeps segments apart, and says what it left out', async () => {
  expect((await read(gpxTrack([A, B], [C, A]))).lines).toEqual([
    [A, B],
    [C, A],
  ]);
  const both = gpxTrack([A, B]).replace('<trk>', `${route(gpxPoints('rtept', [B, C]))}<trk>`);
  expect(await read(both)).toEqual({
    lines: [[A, B]],
    warnings: [expect.stringContaining('Only the track')],
  });
  const features = [null, { type: 'Point', coordinates: C }, { type: 'LineString', coordinates: [A, B] }].map(
    (geometry) => ({ type: 'Feature', geometry }),
  );
  expect(await read(JSON.stringify({ type: 'FeatureCollection', features }))).toEqual({
    lines: [[A, B]],
    warnings: [expect.stringContaining('Only its lines')],
  });
});

it.each([
  ['an empty file', '', 'The file is empty.'],
  ['a spreadsheet', 'lat,lon\n44,-72', 'not a GPX or GeoJSON file'],
  ['a zip file', Buffer.from('504b030414000000', 'hex'), 'not a GPX or GeoJSON file'],
  ['KML', '<kml><Placemark/></kml>', 'This XML is not GPX'],
  ['a file that is cut short', gpxTrack([A, B, C]).slice(0, -30), 'not valid XML'],
  [
    'a document type',
    '<!DOCTYPE gpx [<!ENTITY n "44">]><gpx><rte><rtept lat="&n;" lon="1"/></rte></gpx>',
    'DOCTYPE',
  ],
  ['an entity', gpxFile('<name>&trip;</name>'), 'undefined entity'],
  ['deep XML', gpxFile('<a>'.repeat(100)), 'nested too deeply'],
  [
    'a blank latitude',
    gpxTrack([A, B]).replace('44.3', ''),
    'trip, row 4: A point needs a longitude and a latitude',
  ],
  ['a decimal comma', gpxTrack([A, B]).replace('44.3', '44,3'), 'as numbers'],
  ['a stray point', gpxFile(gpxPoints('trkpt', [A])), 'outside any track segment'],
  ['waypoints alone', gpxFile(gpxPoints('wpt', [A, B])), 'no line of two or more points'],
  ['a track that stands still', gpxTrack([A, A]), 'no line of two or more points'],
  ['state plane coordinates', geoJsonLine([A, [493000, 194000]]), /geometry\.coordinates\.1: .*WGS 84/],
  ['a null point', geoJsonLine([A, null, B]), 'geometry.coordinates.1: A point needs'],
  ['no coordinates', geoJsonLine(undefined), 'geometry.coordinates: This must be a list.'],
  ['other JSON', '{"paths":[]}', 'This is not GeoJSON'],
  ['broken JSON', '{"type":"LineString",', 'not valid JSON'],
  ['deep GeoJSON', `${'{"type":"Feature","geometry":'.repeat(20)}null${'}'.repeat(20)}`, 'nested too deeply'],
  ['too many points', geoJsonLine(Array(FILE_LIMITS.trackPoints + 1).fill(0)), 'more than 250,000 points'],
  ['too large a file', Buffer.alloc(FILE_LIMITS.trackFileBytes + 1), 'larger than the limit of 25 MB'],
])('refuses %s', async (_, content, cause) => {
  const reading = read(content);
  await expect(reading).rejects.toThrow(InputError);
  await expect(reading).rejects.toThrow(cause);
});

it('ends a damaged file in a track on the earth or a refusal', () => {
  const files = fc.constantFrom(gpxTrack([A, B], [B, C]), geoJsonLine([A, B, C]));
  const isOnEarth = ([east, north]: Position) => Math.abs(east) <= 180 && Math.abs(north) <= 90;
  const property = fc.asyncProperty(
    files,
    fc.nat(),
    fc.nat(8),
    fc.string({ maxLength: 4 }),
    (file, at, cut, put) =>
      read(file.slice(0, at % file.length) + put + file.slice((at % file.length) + cut)).then(
        ({ lines }) => lines.flat().every(isOnEarth),
        (error) => error instanceof InputError,
      ),
  );
  return fc.assert(property, { seed: 4, numRuns: 400 });
});
