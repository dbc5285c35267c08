import { isRecord } from '../../engine/input-checks';
import { InputError } from '../../engine/input-error';
import { FILE_LIMITS } from '../file-limits';
import type { JsonObject } from '../read-json';
import { type Position, positionFault, TOO_MANY_POINTS, type Track } from './track';

const DEEPEST_NESTING = 10;
const MEMBERS = new Map([
  ['FeatureCollection', 'features'],
  ['GeometryCollection', 'geometries'],
]);
const NOT_LINES = ['Point', 'MultiPoint', 'Polygon', 'MultiPolygon'];

/** The lines of an RFC 7946 object, in the order in which they are written. */
export function geoJsonTrack(json: unknown, file: string): Track {
  const lines: Position[][] = [];
  const warnings = new Set<string>();
  let points = 0;
  const refusal = (path: string, message: string): InputError =>
    new InputError({ file, field: path.slice(1) || undefined, message });

  function listAt(value: unknown, path: string): unknown[] {
    // A null in a list was read as a hole, which array methods would pass over.
    if (Array.isArray(value)) return Array.from(value as unknown[]);
    throw refusal(path, 'This must be a list.');
  }

  function addLine(coordinates: unknown, path: string): void {
    const given = listAt(coordinates, path);
    if ((points += given.length) > FILE_LIMITS.trackPoints) throw refusal('', TOO_MANY_POINTS);
    lines.push(
      given.map((point, i) => {
        const [longitude, latitude] = Array.isArray(point) ? (point as unknown[]) : [];
        const fault = positionFault(longitude, latitude);
        if (fault) throw refusal(`${path}.${i}`, fault);
        return [longitude, latitude] as Position;
      }),
    );
  }

  function visit(value: unknown, path: string, depth: number): void {
    if (depth > DEEPEST_NESTING) throw refusal('', 'The GeoJSON is nested too deeply.');
    const object = isRecord(value) ? (value as JsonObject) : {};
    const type = typeof object.type === 'string' ? object.type : '';
    const member = MEMBERS.get(type);
    const at = `${path}.${member ?? 'coordinates'}`;
    if (member) listAt(object[member], at).forEach((one, i) => visit(one, `${at}.${i}`, depth + 1));
    else if (type === 'Feature') {
      if (object.geometry !== undefined) visit(object.geometry, `${path}.geometry`, depth + 1);
    } else if (type === 'LineString') addLine(object.coordinates, at);
    else if (type === 'MultiLineString')
      listAt(object.coordinates, at).forEach((one, i) => addLine(one, `${at}.${i}`));
    else if (NOT_LINES.includes(type))
      warnings.add('The points and areas in the file were left out. Only its lines were read.');
    else
      throw refusal(
        path,
        'This is not GeoJSON: it needs a type such as FeatureCollection, Feature or LineString.',
      );
  }

  visit(json, '', 0);
  return { lines, warnings: [...warnings] };
}
