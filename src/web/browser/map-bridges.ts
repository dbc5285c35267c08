import { byId } from './form-parts.js';

type Row = [
  id: string,
  name: string | null,
  latitude: number,
  longitude: number,
  mark: string,
  detail: string,
];

/** One entry of the legend, whose box says whether its bridges are shown. */
export interface Mark {
  label: string;
  tone: string;
  box: HTMLInputElement;
  shape: SVGPathElement;
}

export interface MapBridge {
  id: string;
  name: string | null;
  place: L.LatLng;
  /** In pixels at zoom 0, so that any zoom is one multiplication. */
  point: L.Point;
  mark: Mark;
  detail: string;
}

function legendMarks(): Map<string, Mark> {
  const boxes = [...byId('map-legend').querySelectorAll('input')];
  return new Map(
    boxes.map((box) => {
      const { label = '', tone = '' } = box.dataset;
      return [
        box.value,
        { label, tone, box, shape: box.parentElement?.querySelector('path') as SVGPathElement },
      ];
    }),
  );
}

/** Mildest first, so that the worst are drawn on top. */
export async function loadBridges(screening: string): Promise<MapBridge[]> {
  const response = await fetch(`/api/v1/map/bridges?${new URLSearchParams(screening ? { screening } : {})}`);
  if (!response.ok) throw new Error('The bridges could not be loaded. Reload the page.');
  const { bridges } = (await response.json()) as { bridges: Row[] };
  return [...legendMarks()].flatMap(([key, mark]) =>
    bridges
      .filter((row) => row[4] === key)
      .map(([id, name, latitude, longitude, , detail]) => {
        const place = L.latLng(latitude, longitude);
        return { id, name, place, point: L.CRS.EPSG3857.latLngToPoint(place, 0), mark, detail };
      }),
  );
}

/** The shown bridges within some pixels of a place, nearest first. */
export function bridgesNear(
  map: L.Map,
  bridges: readonly MapBridge[],
  place: L.LatLng,
  pixels: number,
): MapBridge[] {
  const center = map.project(place, 0);
  const reach = pixels / 2 ** map.getZoom();
  const distance = ({ point }: MapBridge): number => Math.hypot(point.x - center.x, point.y - center.y);
  return bridges
    .filter(
      (bridge) =>
        Math.abs(bridge.point.x - center.x) <= reach && distance(bridge) <= reach && bridge.mark.box.checked,
    )
    .sort((one, other) => distance(one) - distance(other));
}

/** Leaflet takes a string for markup, so it is given only elements. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...content: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...content);
  return made;
}

export function tagOf({ label, tone }: Mark): HTMLElement {
  return element('span', `tag tag--${tone}`, label);
}

export function describe({ id, name, mark, detail }: MapBridge): HTMLElement {
  const more = detail === mark.label ? [] : [element('small', '', detail)];
  return element('div', '', element('strong', '', id), ` ${name ?? ''} `, tagOf(mark), ...more);
}
