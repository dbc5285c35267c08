import { type SyntheticOptions, syntheticTraffic } from '../../engine/traffic/synthetic-traffic';
import { SECONDS_PER_DAY } from '../../engine/traffic/wim-record';
import { clockSeconds, dayText } from './timestamps';

const AXLE_COLUMNS = 6;
const FIRST_DAY = clockSeconds(2025, 1, 1, 0) / SECONDS_PER_DAY;
const CHUNK_LENGTH = 64 * 1024;

export const SYNTHETIC_EXAMPLE: SyntheticOptions = { trucks: 100_000, adtt: 5000, seed: 1, faults: true };

const padded = (value: number, digits: number): string => String(Math.floor(value)).padStart(digits, '0');

function timeOfDay(ms: number): string {
  return `${padded(ms / 3_600_000, 2)}:${padded((ms / 60_000) % 60, 2)}:${padded((ms / 1000) % 60, 2)}.${padded(ms % 1000, 3)}`;
}

function tenths(values: readonly number[], columns: number): string {
  let cells = '';
  for (const value of values) {
    const rounded = Math.round(10 * value);
    cells += `,${Math.floor(rounded / 10)}.${rounded % 10}`;
  }
  return cells + ','.repeat(columns - values.length);
}

/** Made-up records in the CSV layout, a chunk at a time. The first line says that they are synthetic. */
export function* syntheticCsv(options: SyntheticOptions): Generator<string> {
  const numbered = (letter: string, count: number): string =>
    Array.from({ length: count }, (_, i) => `${letter}${i + 1}`).join();
  let chunk = `# Synthetic traffic, not a record of any road. ADTT ${options.adtt}, seed ${options.seed}.\n`;
  chunk += `timestamp,lane,${numbered('w', AXLE_COLUMNS)},${numbered('s', AXLE_COLUMNS - 1)}\n`;
  let [today, date] = [NaN, ''];
  for (const { seconds, lane, weights, spacings } of syntheticTraffic(options)) {
    const day = Math.floor(seconds / SECONDS_PER_DAY);
    if (day !== today) [today, date] = [day, dayText(FIRST_DAY + day)];
    const time = timeOfDay(Math.floor(1000 * (seconds - day * SECONDS_PER_DAY)));
    chunk += `${date}T${time},${lane}${tenths(weights, AXLE_COLUMNS)}${tenths(spacings, AXLE_COLUMNS - 1)}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
