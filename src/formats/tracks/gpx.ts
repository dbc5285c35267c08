import { SaxesParser } from 'saxes';
import { InputError } from '../../engine/input-error';
import { textOf } from '../decode-text';
import { FILE_LIMITS } from '../file-limits';
import type { Report } from '../report';
import type { Source } from '../source';
import { type Position, positionFault, TOO_MANY_POINTS, type Track } from './track';

const DEEPEST_NESTING = 50;

function degrees(text: string | undefined): number {
  return /^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(text?.trim() ?? '') ? Number(text) : NaN;
}

/** A recorded or calculated track follows the road. A route may hold only its turns, so it is the second choice. */
function preferTracks(tracks: Position[][], routes: Position[][]): Track {
  if (!tracks.some((line) => line.length > 1)) return { lines: routes, warnings: [] };
  const warnings =
    routes.length > 0 ? ['The file holds a route as well as a track. Only the track was read.'] : [];
  return { lines: tracks, warnings };
}

/** GPX 1.0 and 1.1. The parser expands no entity that a file defines, and fetches nothing. */
export async function readGpx(source: Source, report: Report): Promise<Track> {
  const parser = new SaxesParser({ xmlns: false });
  const refusal = (message: string): InputError =>
    new InputError({ file: source.name, row: parser.line, message });
  const [tracks, routes]: Position[][][] = [[], []];
  let line: Position[] | undefined;
  let [depth, points] = [0, 0];

  const addPoint = ({ lon, lat }: Record<string, string>): void => {
    const position: Position = [degrees(lon), degrees(lat)];
    const fault = positionFault(...position);
    if (fault) throw refusal(fault);
    if (!line) throw refusal('A point lies outside any track segment or route.');
    if (++points > FILE_LIMITS.trackPoints) throw refusal(TOO_MANY_POINTS);
    line.push(position);
  };
  const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

  parser.on('doctype', () => {
    throw refusal('A GPX file has no DOCTYPE, and this one does. Export the track again.');
  });
  parser.on('error', ({ message }) => {
    throw refusal(`This is not valid XML: ${message.replace(/^\d+:\d+: /, '').slice(0, 200)}`);
  });
  parser.on('opentag', ({ name, attributes }) => {
    const element = localName(name);
    if (depth === 0 && element !== 'gpx')
      throw refusal('This XML is not GPX. Export the track as GPX or GeoJSON.');
    if (++depth > DEEPEST_NESTING) throw refusal('The XML is nested too deeply.');
    if (element === 'trkseg') tracks.push((line = []));
    else if (element === 'rte') routes.push((line = []));
    // Garmin keeps the road between a route's turns in rpt.
    else if (element === 'trkpt' || element === 'rtept' || element === 'rpt') addPoint(attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    if (['trkseg', 'rte'].includes(localName(name))) line = undefined;
  });

  let first = true;
  for await (const text of textOf(source, report)) {
    parser.write(first ? text.trimStart() : text);
    first = false;
  }
  parser.close();
  return preferTracks(tracks, routes);
}
