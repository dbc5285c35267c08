import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PERMIT_TRUCK } from '../../test/support/bridges';
import { scratchFolder } from '../../test/support/run-cli';
import { screenFile, screenInParts } from './screen-file';

const folder = scratchFolder();
const request = { vehicle: PERMIT_TRUCK, category: 'superload' };
const HEADER =
  'bridge_id,spans_ft,lanes,adtt,condition_rating,system_factor,material,effect,at_ft,resistance,phi,dc1,dc2,dw,girder_spacing_ft,not_governing';
const row = (id: number, at: number, resistance: number | string = 3000 + id) =>
  `B${id},100,2,1000,5,1,steel,positive-moment,${at},${resistance},1,386,1150,270,8,shear`;
const ROWS = Array.from({ length: 3000 }, (_, id) => [row(id, 40), row(id, 50), row(id, 55)]).flat();

function inParts(rows: string[]) {
  const path = join(folder, 'bridges.csv');
  writeFileSync(path, [HEADER, ...rows].join('\r\n'));
  return { path, screened: screenInParts(path, request, 2, 150_000) };
}

it('screens a file in parts as it does whole', async () => {
  const { path, screened } = inParts(ROWS);
  expect((await screened)?.bridges).toHaveLength(3000);
  expect(await screened).toEqual(await screenFile(path, request, 1));
});

it.each([
  ['a late row of a bridge in the opening', row(5, 50, 100)],
  ['a late row of a bridge in another part', row(1200, 50, 100)],
  ['a bad row', row(9999, 50, 'none')],
])('leaves %s to the reader of whole files', async (_, last) => {
  expect(await inParts([...ROWS, last]).screened).toBeUndefined();
});
