import { byId } from './form-parts.js';
import { bridgesNear, describe, element, type MapBridge } from './map-bridges.js';

const REACH_PIXELS = matchMedia('(pointer: coarse)').matches ? 18 : 9;
const MOST_CHOICES = 8;
/** Closer than this, bridges that still overlap are at one place. */
const LAST_SPREADING_ZOOM = 16;

export interface PickedRoute {
  has(id: string): boolean;
  change(edit: 'add' | 'remove', id: string): void;
}

function offer(map: L.Map, bridges: readonly MapBridge[], route: PickedRoute): void {
  const list = element('ul', 'map-choices');
  const close = (): void => {
    map.closePopup();
    map.getContainer().focus({ preventScroll: true });
  };
  for (const bridge of bridges) {
    const [edit, label] = route.has(bridge.id) ? (['remove', 'Remove'] as const) : (['add', 'Add'] as const);
    const button = element(
      'button',
      'usa-button usa-button--outline',
      label,
      element('span', 'usa-sr-only', ` ${bridge.id}`),
    );
    button.addEventListener('click', () => (close(), route.change(edit, bridge.id)));
    list.append(element('li', '', describe(bridge), button));
  }
  list.addEventListener('keydown', ({ key }) => key === 'Escape' && close());
  const width = Math.min(340, map.getSize().x - 80);
  map.openPopup(list, bridges[0].place, { minWidth: width, maxWidth: width, maxHeight: map.getSize().y / 2 });
  list.querySelector('button')?.focus({ preventScroll: true });
}

/** A click adds the bridge under it. Where several overlap, as twin spans do, it never guesses which. */
export function pickBridges(map: L.Map, bridges: readonly MapBridge[], route: PickedRoute): void {
  const container = map.getContainer();
  const tip = L.tooltip({ offset: [12, 0], opacity: 1 });

  map.on('click', ({ latlng }) => {
    const near = bridgesNear(map, bridges, latlng, REACH_PIXELS);
    tip.remove();
    if (near.length > MOST_CHOICES && map.getZoom() < LAST_SPREADING_ZOOM) {
      map.setZoomAround(latlng, map.getZoom() + 2);
    } else if (near.length === 1 && !route.has(near[0].id)) route.change('add', near[0].id);
    else if (near.length > 0) offer(map, near, route);
  });

  map.on('mousemove', ({ latlng, originalEvent }) => {
    const overPopup = (originalEvent.target as Element).closest('.leaflet-popup');
    const near = overPopup || originalEvent.buttons ? [] : bridgesNear(map, bridges, latlng, REACH_PIXELS);
    container.classList.toggle('map--pointing', near.length > 0);
    if (near.length === 0) return void tip.remove();
    const content = describe(near[0]);
    if (near.length > 1) content.append(element('small', '', `and ${near.length - 1} more here`));
    tip.setLatLng(near[0].place).setContent(content).addTo(map);
  });
  map.on('mouseout movestart', () => tip.remove());

  container.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.target !== container) return;
    event.preventDefault();
    const near = bridgesNear(map, bridges, map.getCenter(), map.getSize().x / 2).slice(0, MOST_CHOICES);
    if (near.length > 0) offer(map, near, route);
    else byId('announcer').textContent = 'No bridge is near the center of the map.';
  });
}
