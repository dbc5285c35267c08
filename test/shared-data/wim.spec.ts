import { readFileSync } from 'node:fs';
import { MISSOURI_SIMPLE_SPANS } from '../../src/engine/calibration/published/missouri-figures';
import { NY_POSTING_WEIGHTS } from '../../src/engine/calibration/published/ny-posting-weights';
import { runCli, runJson } from '../support/run-cli';
import { sharedData } from '../support/shared-data';

const rowsOf = (path: string) =>
  readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));

it('screens real Caltrans wheel weights as a plain reading of Table 4.4 does, and projects nothing from 99 records', () => {
  const path = sharedData('wim', 'caltrans-site-83.csv');
  const passing = rowsOf(path).filter((cells) => {
    const at = (i: number) => Number(cells[i]);
    const rear = [11, 14, 17, 20, 23, 26, 29, 32].filter((i) => cells[i] !== '');
    const weights = [9, ...rear].map((i) => at(i) + at(i + 1));
    const spacings = rear.map((i) => at(i + 2));
    const gross = weights.reduce((a, b) => a + b);
    const axlesFit =
      weights.length > 2 && weights.every((kip) => kip > 2 && kip < 70) && weights[0] > 6 && weights[0] < 25;
    return (
      axlesFit &&
      at(6) < 120 &&
      gross > 12 &&
      spacings[0] > 5 &&
      spacings.every((ft) => ft > 3.4) &&
      at(5) < 1.1 * gross
    );
  });
  const { records, problems } = runJson(['wim', path, '--screen-only']);
  expect([records.read, records.kept, problems]).toEqual([99, passing.length, []]);
  expect(runCli(['wim', path, '--json'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Too few records'),
  });
});

it('reads the three TMG records, and rejects the one with a 91 kip axle', () => {
  const { records, heaviestRejected } = runJson([
    'wim',
    sharedData('wim', 'tmg-2016-three-records.WGT'),
    '--screen-only',
  ]);
  expect(records).toEqual({ read: 3, kept: 1, rejected: 2 });
  expect(heaviestRejected).toMatchObject([
    { rule: 'heavy-axle', weights: [9.818, 91.025, 18.346], spacings: [13.1, 4.6] },
    { rule: 'axle-count', time: '2012-11-07T16:00:00.000' },
  ]);
});

it('carries the published posting weights and Missouri moments unchanged', () => {
  const reference = (name: string) => rowsOf(sharedData('..', 'reference', name));
  expect(NY_POSTING_WEIGHTS.flatMap(({ kip }) => kip.flat())).toEqual(
    reference('ny-posting-calibration.csv').map((row) => Number(row[3])),
  );
  const simple = reference('missouri-hl93-effects.csv').filter((row) => !row[1].includes('+'));
  expect(MISSOURI_SIMPLE_SPANS.map((row) => row[3])).toEqual(simple.map((row) => Number(row[4])));
});
