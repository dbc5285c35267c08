import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readBridgeFile } from '../../src/formats/read-bridges';
import { fixedWidthNbi, type NbiRecord } from '../support/nbi-files';
import { runJson, scratchFolder } from '../support/run-cli';
import { named } from '../support/sample-files';
import { sharedData } from '../support/shared-data';

const folder = scratchFolder();
const env = { SPANCHECK_DATA_DIR: join(folder, 'data'), SPANCHECK_EXAMPLES: 'false', DATABASE_URL: '' };

interface Screened {
  id: string;
  outcome: string;
  ratingFactor: number | null;
}

/** No text in these three files holds a comma, so a plain split is an independent reading. */
function recordsOf(path: string): NbiRecord[] {
  const [header, ...rows] = readFileSync(path, 'latin1')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
}

describe.each([
  ['VT22.txt', 2846],
  ['NJ22.txt', 6805],
  ['RI22.txt', 784],
])('%s', (name, count) => {
  const path = sharedData('nbi', name);
  const records = recordsOf(path);
  const screen = (vehicle: string): { bridges: Screened[]; skipped: unknown[] } =>
    runJson(['screen', '--bridges', path, '--vehicle', vehicle, '--category', 'superload']);

  it('imports every row, and changes nothing the second time', () => {
    expect(runJson(['import', path], env)).toMatchObject({ added: count, skipped: [] });
    expect(runJson(['import', path], env)).toMatchObject({ added: 0, changed: 0, unchanged: count });
  });

  it('screens every row, approves none and denies the closed', () => {
    const { bridges, skipped } = screen('examples/wsdot-ol2.csv');
    expect(skipped).toEqual([]);
    expect(bridges.map(({ id }) => id)).toEqual(
      records.map((one) => `${one.STATE_CODE_001}:${one.STRUCTURE_NUMBER_008.trim()}`),
    );
    expect(new Set(bridges.map(({ outcome }) => outcome))).toEqual(new Set(['denied', 'needs-review']));
    const closed = bridges.filter((_, i) => /[KG]/.test(records[i].OPEN_CLOSED_POSTED_041));
    expect(new Set(closed.map(({ outcome }) => outcome))).toEqual(new Set(['denied']));
    const unrated = records.map(
      (one) => !/[123678]/.test(one.OPR_RATING_METH_063) || one.OPERATING_RATING_064 === '',
    );
    expect(bridges.map(({ ratingFactor }) => ratingFactor === null)).toEqual(unrated);
  });

  it('gives item 64 over 32.4 for HS20 wherever HS20 was the rating vehicle', () => {
    const byHs20 = (_: unknown, i: number) =>
      /[1267]/.test(records[i].OPR_RATING_METH_063) && records[i].OPERATING_RATING_064 !== '';
    const factors = screen('HS20')
      .bridges.filter(byHs20)
      .map(({ ratingFactor }) => ratingFactor);
    expect(factors).toEqual(
      records.filter(byHs20).map((one) => expect.closeTo(Number(one.OPERATING_RATING_064) / 32.4, 9)),
    );
  });

  it('reads the same in the fixed-width layout', async () => {
    const [delimited, fixed] = [
      await readBridgeFile(path),
      await readBridgeFile(named(fixedWidthNbi(...records))),
    ];
    expect(fixed.bridges).toEqual(delimited.bridges);
  });
});
