import type { ScreenedBridge } from '../engine/rating/results';
import { BYTE_ORDER_MARK, csvLine } from './write-csv';

const BRIDGES_PER_PIECE = 1000;

/** A national list is too long for one string, and too long to write a line at a time. */
function* inPieces(
  bridges: readonly ScreenedBridge[],
  line: (bridge: ScreenedBridge, index: number) => string,
): Generator<string> {
  for (let start = 0; start < bridges.length; start += BRIDGES_PER_PIECE) {
    yield bridges
      .slice(start, start + BRIDGES_PER_PIECE)
      .map((bridge, i) => line(bridge, start + i))
      .join('');
  }
}

export function* screeningCsv(bridges: readonly ScreenedBridge[]): Generator<string> {
  const columns = [
    'bridge_id',
    'name',
    'outcome',
    'rating_factor',
    'basis',
    'reason',
    'latitude',
    'longitude',
    'note',
  ];
  yield BYTE_ORDER_MARK + csvLine(columns);
  yield* inPieces(bridges, ({ id, name, outcome, ratingFactor, basis, reason, location, note }) =>
    csvLine([id, name, outcome, ratingFactor, basis, reason, location?.latitude, location?.longitude, note]),
  );
}

/** RFC 7946. A bridge with no location is still listed, with a null geometry. */
export function* screeningGeoJson(bridges: readonly ScreenedBridge[]): Generator<string> {
  yield '{"type":"FeatureCollection","features":[';
  yield* inPieces(bridges, ({ location, ...properties }, index) => {
    const geometry = location
      ? { type: 'Point', coordinates: [location.longitude, location.latitude] }
      : null;
    return `${index > 0 ? ',' : ''}\n${JSON.stringify({ type: 'Feature', id: properties.id, geometry, properties })}`;
  });
  yield '\n]}\n';
}
