import type { GeometryCollection, Topology } from 'topojson-specification';
import { element } from './map-bridges.js';

declare const topojson: typeof import('topojson-client');

type Areas = GeometryCollection<{ name: string }>;

const COUNTIES_FROM_ZOOM = 6;
const NAMES_FROM_ZOOM = 9;
const PANE = 'outlines';

function countyNames(atlas: Topology, counties: Areas): L.Marker[] {
  return topojson.feature(atlas, counties).features.flatMap(({ geometry, properties }) => {
    const rings =
      geometry.type === 'MultiPolygon'
        ? geometry.coordinates.flat()
        : (geometry as GeoJSON.Polygon).coordinates;
    const [longest] = rings.toSorted((one, other) => other.length - one.length);
    if (!longest) return [];
    const center = L.latLngBounds(longest.map(([east, north]) => [north, east])).getCenter();
    const icon = L.divIcon({
      className: 'map-county',
      html: element('span', '', properties.name),
      iconSize: [0, 0],
    });
    return L.marker(center, { icon, pane: PANE, interactive: false, keyboard: false });
  });
}

/** States and counties from the bundled atlas. They lie under any tiles, and show wherever those fail. */
export async function addOutlines(map: L.Map): Promise<void> {
  const response = await fetch('/assets/outlines/counties-10m.json');
  if (!response.ok) throw new Error('The state and county outlines could not be loaded.');
  const atlas = (await response.json()) as Topology<{ states: Areas; counties: Areas }>;
  const { states, counties } = atlas.objects;
  map.createPane(PANE).setAttribute('aria-hidden', 'true');
  const renderer = L.canvas({ pane: PANE });
  const draw = (shape: GeoJSON.GeoJsonObject, style: L.PathOptions): L.GeoJSON =>
    L.geoJSON(shape, { pane: PANE, interactive: false, style: { renderer, ...style } });

  draw(topojson.feature(atlas, states), {
    color: '#71767a',
    weight: 1.25,
    fillColor: '#fbfaf6',
    fillOpacity: 1,
  }).addTo(map);
  const inState = (id: unknown): string => String(id).slice(0, 2);
  const borders = topojson.mesh(
    atlas,
    counties,
    (one, other) => one !== other && inState(one.id) === inState(other.id),
  );
  const countyLines = draw(borders, { color: '#c6cace', weight: 1 });
  const names = countyNames(atlas, counties);
  const show = (layer: L.Layer, shown: boolean): unknown =>
    shown ? map.addLayer(layer) : map.removeLayer(layer);
  const update = (): void => {
    const [zoom, view] = [map.getZoom(), map.getBounds()];
    show(countyLines, zoom >= COUNTIES_FROM_ZOOM);
    for (const name of names) show(name, zoom >= NAMES_FROM_ZOOM && view.contains(name.getLatLng()));
  };
  map.on('moveend', update);
  update();
}
