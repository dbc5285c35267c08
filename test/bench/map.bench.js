'use strict';
const { readTrackFile } = require('../../dist/formats/read-track');
const { placesAlong } = require('../../dist/network/map/along-track');
const { duration, report, timeAsync, timeCall } = require('./measure');

/** Evenly spread over three degrees each way, by steps of two irrational numbers. */
function places(count) {
  return Float64Array.from({ length: 2 * count }, (_, i) =>
    i % 2 ? 42 + ((i * Math.SQRT2) % 3) : -76 + ((i * Math.PI) % 3),
  );
}

function winding(count) {
  return Array.from({ length: count }, (_, i) => [-76 + (3 * i) / count, 43.5 + Math.sin((12 * i) / count)]);
}

async function main() {
  const line = winding(200_000);
  const points = line.map(([lon, lat]) => `<trkpt lat="${lat.toFixed(6)}" lon="${lon.toFixed(6)}"/>\n`);
  const bytes = Buffer.from(`<gpx><trk><trkseg>${points.join('')}</trkseg></trk></gpx>`);
  report(
    'Reading a GPX track of 200,000 points',
    duration(await timeAsync(() => readTrackFile({ name: 'track', bytes }), 3)),
  );
  const [few, many] = [places(2000), places(20_000)].map((bridges) =>
    timeCall(() => placesAlong([line], bridges, 300), { batches: 3 }),
  );
  report(
    'Searching 20,000 bridges along it',
    `${duration(many)}, ${(many / few).toFixed(1)} times 2,000 bridges`,
  );
}

void main();
