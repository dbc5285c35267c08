import type { Position } from '../../src/formats/tracks/track';

export function gpxPoints(element: string, line: readonly Position[]): string {
  return line.map(([lon, lat]) => `<${element} lat="${lat}" lon="${lon}"/>\n`).join('');
}

export function gpxFile(content: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">\n${content}</gpx>`;
}

export function gpxTrack(...lines: Position[][]): string {
  return gpxFile(
    `<trk>${lines.map((line) => `<trkseg>${gpxPoints('trkpt', line)}</trkseg>`).join('')}</trk>`,
  );
}

export function geoJsonLine(coordinates: unknown): string {
  return JSON.stringify({ type: 'Feature', properties: null, geometry: { type: 'LineString', coordinates } });
}
