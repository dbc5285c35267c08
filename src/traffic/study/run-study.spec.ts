import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../../test/support/run-cli';
import { syntheticFile } from '../../../test/support/traffic';
import { studyOptionsOf } from '../../engine/traffic/study-options';
import { LocalWorkers } from './local-workers';
import { screenTraffic } from './run-study';

const folder = scratchFolder();

async function screen(content: string, partBytes?: number) {
  const id = join(folder, 'records.csv');
  writeFileSync(id, content);
  const workers = new LocalWorkers(2);
  const input = {
    name: 'Test',
    files: [{ id, name: 'records.csv' }],
    units: {},
    options: studyOptionsOf({ spans: [100] }),
  };
  return screenTraffic(input, workers, partBytes).finally(() => workers.close());
}

it('leaves out the drifted day and numbers bad rows alike, in one part or on threads in many', async () => {
  const lines = syntheticFile(9000).split('\n');
  lines[7000] = lines[7000].replace(/,[12],/, ',x,');
  const [whole, split] = [await screen(lines.join('\n')), await screen(lines.join('\n'), 50_000)];
  const { records, rejections, driftedDays, problems } = whole.screened;
  const onDriftedDay = lines.filter((line) => line.startsWith('2025-01-04')).length;
  expect(driftedDays).toMatchObject([{ date: '2025-01-04' }]);
  expect(rejections.at(-1)?.count).toBeGreaterThan(0.98 * onDriftedDay);
  expect(records.kept + rejections.reduce((total, { count }) => total + count, 0)).toBe(9000);
  expect(problems).toMatchObject([{ file: 'records.csv', row: 7001, column: 'lane' }]);
  expect(split.screened).toMatchObject({ records, problems, weights: whole.screened.weights });
  expect(split.tally.sites[0].effects).toEqual(whole.tally.sites[0].effects);
  expect(split.tally.pool).toEqual(whole.tally.pool);
});

it('refuses a file that is mostly unreadable', async () => {
  await expect(screen('w1,w2,s1\na,b,c\nd,e,f\n1,2,3')).rejects.toThrow(
    /row 2, column w1[^]*2 of 3 records could not be read/,
  );
});
