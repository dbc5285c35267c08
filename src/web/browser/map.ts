import { enhanceParts } from './draft-parts.js';
import { byId, inTurn } from './form-parts.js';
import { element, loadBridges, type MapBridge, tagOf } from './map-bridges.js';
import { MarksLayer } from './map-marks.js';
import { addOutlines } from './map-outlines.js';
import { pickBridges } from './map-picking.js';
import { enhanceTrack } from './map-track.js';

const LOWER_48 = L.latLngBounds([25, -124], [49, -67]);
/** Servers and proxies refuse a much longer address. */
const LONGEST_QUERY = 6000;
/** The share of the bridges at each edge that the first view may leave out, as a mistyped location is far away. */
const STRAY_SHARE = 0.002;
const NAVY = '#162e51';

const container = byId('map');
const form = byId<HTMLFormElement>('route-form');
const { screening = '', tiles } = container.dataset;
const map = L.map(container, {
  attributionControl: false,
  preferCanvas: true,
  zoomSnap: 0.5,
  minZoom: 2,
  maxZoom: 18,
});
const stops = L.layerGroup();
let bridgesById = new Map<string, MapBridge>();

const routeIds = (): string[] =>
  (form.elements.namedItem('route') as HTMLInputElement).value.split(/[\r\n]+/).filter(Boolean);

function extentOf(bridges: readonly MapBridge[], strayShare = 0): L.LatLngBounds {
  const strays = Math.floor(bridges.length * strayShare);
  const [north, east] = (['lat', 'lng'] as const).map((axis) =>
    Float64Array.from(bridges, ({ place }) => place[axis]).sort(),
  );
  const last = bridges.length - 1 - strays;
  return L.latLngBounds([north[strays], east[strays]], [north[last], east[last]]);
}

/** Numbers the route on the map, says what the map knows of each stop, and keeps the route for a reload. */
function showRoute(): void {
  const ids = routeIds();
  const items = byId('route-part').querySelectorAll('.stops__bridge');
  const places: L.LatLng[] = [];
  stops.clearLayers();
  for (const [index, id] of ids.entries()) {
    const bridge = bridgesById.get(id);
    if (!bridge) {
      items[index].append(' ', element('span', 'tag', 'Not on the map'));
      continue;
    }
    if (screening) items[index].append(' ', tagOf(bridge.mark));
    else if (
      bridge.mark.tone !== 'success' &&
      items[index].querySelector('.tag')?.textContent !== bridge.mark.label
    ) {
      items[index].append(' ', tagOf(bridge.mark));
    }
    const icon = L.divIcon({
      className: 'map-stop',
      html: element('span', '', String(index + 1)),
      iconSize: [0, 0],
    });
    stops.addLayer(L.marker(bridge.place, { icon, interactive: false, keyboard: false }));
    stops.addLayer(
      L.circleMarker(bridge.place, { radius: 10, color: NAVY, weight: 2, fill: false, interactive: false }),
    );
    places.push(bridge.place);
  }
  stops.addLayer(L.polyline(places, { color: NAVY, weight: 2, dashArray: '4 6', interactive: false }));

  const coloring = screening ? [['screening', screening]] : [];
  const query = new URLSearchParams([...coloring, ...ids.map((id) => ['route', id])]).toString();
  history.replaceState(null, '', `?${query.length > LONGEST_QUERY ? new URLSearchParams(coloring) : query}`);
}

const edit = enhanceParts(form, (_part, change, value) => {
  showRoute();
  const added = change === 'add' && bridgesById.get(value);
  if (added) map.panInside(added.place, { padding: [30, 30] });
});

map.createPane('bridges');
map.fitBounds(LOWER_48);
stops.addTo(map);
L.control.scale({ metric: false }).addTo(map);
enhanceTrack(map, (ids) => edit('route', 'add', ids.join('\n')));

inTurn(async () => {
  const bridges = await loadBridges(screening);
  bridgesById = new Map(bridges.map((bridge) => [bridge.id, bridge]));
  const onRoute = routeIds().flatMap((id) => bridgesById.get(id) ?? []);
  if (bridges.length > 0) {
    const extent = onRoute.length > 0 ? extentOf(onRoute) : extentOf(bridges, STRAY_SHARE);
    map.fitBounds(extent, { padding: [16, 16], maxZoom: 13, animate: false });
  }
  if (tiles) L.tileLayer(tiles).addTo(map);
  const marks = new MarksLayer(bridges).addTo(map);
  byId('map-legend').addEventListener('change', () => marks.redraw());
  pickBridges(map, bridges, {
    has: (id) => routeIds().includes(id),
    change: (change, id) => inTurn(() => edit('route', change, id)),
  });
  showRoute();
  await addOutlines(map);
  container.removeAttribute('aria-busy');
});
