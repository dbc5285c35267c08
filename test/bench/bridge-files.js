'use strict';
const { closeSync, openSync, readFileSync, writeSync } = require('node:fs');
const { join } = require('node:path');
const Papa = require('papaparse');
const { Random } = require('../../dist/engine/reliability/random');

const EXAMPLES = join(__dirname, '..', '..', 'examples');

/** A row of a Missouri bridge, stretched and reweighted so that no result can be reused. */
function varied(row, id, stretch, strength, adtt) {
  const times = (text, factor) => (Number(text) * factor).toFixed(2);
  const spans = row.spans_ft.split('+').map(Number);
  const stretched = spans.map((span) => Number((span * stretch).toFixed(2)));
  let at = Number(row.at_ft);
  let position = 0;
  for (let span = 0; span < spans.length && at > 0; at -= spans[span++]) {
    position += stretched[span] * Math.min(1, at / spans[span]);
  }
  const moment = stretch ** 2;
  return {
    ...row,
    bridge_id: id,
    spans_ft: stretched.join('+'),
    adtt,
    at_ft: position.toFixed(3),
    resistance: times(row.resistance, moment * strength),
    dc2: times(row.dc2, moment),
    dw: times(row.dw, moment),
    note: '',
  };
}

/** Writes `count` bridges like the Missouri ones, all different. */
function writeBridgeFile(path, count) {
  const text = readFileSync(join(EXAMPLES, 'missouri-bridges.csv'), 'utf8');
  const { data, meta } = Papa.parse(text, { header: true, skipEmptyLines: true });
  const originals = [...new Set(data.map((row) => row.bridge_id))].map((id) =>
    data.filter((row) => row.bridge_id === id),
  );
  const random = new Random(1);
  const file = openSync(path, 'w');
  writeSync(file, `${meta.fields.join(',')}\n`);
  for (let i = 0; i < count; i++) {
    const changes = [
      0.9 + 0.2 * random.uniform(),
      0.9 + 0.2 * random.uniform(),
      Math.round(100 + 4900 * random.uniform()),
    ];
    const rows = originals[i % originals.length].map((row) =>
      varied(row, `B${String(i).padStart(7, '0')}`, ...changes),
    );
    writeSync(file, `${Papa.unparse(rows, { header: false, columns: meta.fields, newline: '\n' })}\n`);
  }
  closeSync(file);
  return path;
}

module.exports = { EXAMPLES, writeBridgeFile };
