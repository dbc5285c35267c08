import type { ScreenedBridge } from '../engine/rating/results';
import { BYTE_ORDER_MARK, csvLine } from './write-csv';

/** In pieces, since a national list is too long for one string. */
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
  for (const { id, name, outcome, ratingFactor, basis, reason, location, note } of bridges) {
    yield csvLine([
      id,
      name,
      outcome,
      ratingFactor,
      basis,
      reason,
      location?.latitude,
      location?.longitude,
      note,
    ]);
  }
}

/** RFC 7946. A bridge with no location is still listed, with a null geometry. */
export function* screeningGeoJson(bridges: readonly ScreenedBridge[]): Generator<string> {
  yield '{"type":"FeatureCollection","features":[';
  let separator = '\n';
  for (const { location, ...properties } of bridges) {
    const geometry = location
      ? { type: 'Point', coordinates: [location.longitude, location.latitude] }
      : null;
    yield separator + JSON.stringify({ type: 'Feature', id: properties.id, geometry, properties });
    separator = ',\n';
  }
  yield '\n]}\n';
}
