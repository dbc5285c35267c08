import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../package.json';
import { BIN, runCli, runJson, scratchFolder } from '../support/run-cli';

const folder = scratchFolder();
const env = { SPANCHECK_DATA_DIR: join(folder, 'data') };
const file = (name: string, ...lines: string[]) => {
  writeFileSync(join(folder, name), lines.join('\n'));
  return join(folder, name);
};

const HEADER =
  'bridge_id,spans_ft,lanes,adtt,condition_rating,system_factor,material,effect,at_ft,resistance,phi,dc1,dc2,dw,girder_spacing_ft,not_governing';
const row = (id: string, resistance: string, at = 50) =>
  `${id},100,2,1000,5,1,steel,positive-moment,${at},${resistance},1,386,1150,270,8,shear`;
const bridges = file('bridges.csv', HEADER, row('0012340', '4000'), row('=STRONG', '6000'));
const truck = file(
  'truck.csv',
  'axle,weight_kip,spacing_ft',
  ...['12,', '20,15', '20,4.5', '20,4.5', '18,14', '18,4.5', '18,4.5', '22,36', '22,4.5', '22,4.5'].map(
    (cells, i) => `${i + 1},${cells}`,
  ),
);
const permit = (category = 'special-hauling', bridgeFile = bridges, vehicle = truck) => [
  ...['--bridges', bridgeFile, '--vehicle', vehicle, '--category', category],
];

it('prints effects', () => {
  expect(runJson(['effects', '--spans', '80+100+80', '--vehicle', truck])).toMatchObject({
    positiveMoment: { value: expect.closeTo(1371.17, 2) },
    negativeMoment: { value: expect.closeTo(-1426, 2) },
    shear: { value: expect.closeTo(115.83, 2) },
  });
  expect(runCli(['effects', '--spans', '100', '--vehicle', 'hl93', '--at', '50']).stdout).toMatch(
    /Positive moment +2320\.00/,
  );
});

it('rates, keeping an id as text', () => {
  expect(runJson(['rate', '--bridges', bridges]).bridges).toMatchObject([
    {
      id: '0012340',
      legal: { loadFactor: 1.85, beta: expect.closeTo(1.564, 3), trucks: { SU4: expect.closeTo(0.904, 4) } },
      posting: { status: 'posted', singleUnitTons: 22, semiTrailerTons: 29 },
    },
    { posting: { status: 'open', singleUnitTons: null, semiTrailerTons: null } },
  ]);
  expect(runCli(['rate', '--bridges', bridges, '--sections']).stdout).toMatch(
    /0012340 +0\.83 +0\.90 +0\.83 +1\.56.*22 \/ 29 tons/,
  );
});

it('decides a route in its order, exits 0 on a denial, and needs no data folder', () => {
  const decision = runJson(['decide', ...permit('annual-divisible'), '--route', '=STRONG, 0012340'], env);
  expect(decision).toMatchObject({
    outcome: 'denied',
    bridges: [
      { id: '=STRONG', outcome: 'approved', conditions: [] },
      {
        id: '0012340',
        ratingFactor: expect.closeTo(0.7457, 4),
        loadFactor: 1.15,
        beta: expect.closeTo(1.656, 3),
      },
    ],
  });
  expect(runCli(['decide', ...permit('annual-divisible')], env).stdout).toMatch(/not denied at 143,100 lb/);
  expect(existsSync(env.SPANCHECK_DATA_DIR)).toBe(false);
});

it('writes a letter that verifies and names its files by hash', () => {
  const letter = join(folder, 'letter.pdf');
  const signing = { SPANCHECK_DATA_DIR: join(folder, 'keys') };
  expect(runJson(['decide', ...permit(), '--out', letter], signing).outcome).toBe('needs-review');
  const verified = runJson(['verify', letter], signing);
  expect(verified.valid).toBe(true);
  expect(JSON.stringify(verified)).toContain(createHash('sha256').update(readFileSync(truck)).digest('hex'));
});

it('screens to JSON, and lists the bridges to avoid as CSV and GeoJSON', () => {
  const [csv, geojson] = [join(folder, 'all.csv'), join(folder, 'avoid.geojson')];
  expect(runJson(['screen', ...permit(), '--geojson', geojson])).toMatchObject({
    bridges: [{ outcome: 'needs-review', ratingFactor: expect.closeTo(1.3326, 4) }, { outcome: 'approved' }],
    skipped: [],
  });
  expect(JSON.parse(readFileSync(geojson, 'utf8')).features).toMatchObject([
    { id: '0012340', geometry: null },
  ]);
  expect(runCli(['screen', ...permit(), '--all', '--csv', csv]).stdout).toMatch(/must avoid 1 of 2 bridges/);
  expect(readFileSync(csv, 'utf8')).toMatch(/\n0012340,,needs-review,1\.33.*\r\n'=STRONG,,approved/);
});

it.each([
  [permit(undefined, file('a.csv', HEADER, row('A', ''))), /a\.csv, row 2, column resistance: .*missing/],
  [
    permit(undefined, file('b.csv', HEADER, row('A', '4000', 120))),
    /b\.csv, row 2, column at_ft: .*off the beam/,
  ],
  [
    permit(undefined, bridges, file('c.csv', 'axle,weight_kip,spacing_ft', '1,20000,')),
    /c\.csv, row 2, column weight_kip/,
  ],
  [
    permit(undefined, bridges, file('d.csv', 'axle,weight_kip,spacing_ft', '1,9,', '2,9,-4')),
    /row 3, column spacing_ft/,
  ],
  [permit(undefined, bridges, 'SU44'), /no such file\. The built-in vehicles/],
  [[...permit(), '--bridges', truck], /already given as .*bridges\.csv/],
  [permit('overnight'), /no permit category "overnight"/],
  [[...permit(), '--route', '0012340,12340'], /no bridge "12340"/],
  [[...permit(), '--rules', 'other'], /no rule set "other"/],
])('exits 2 on bad input %#, and writes nothing', (args, message) => {
  const out = join(folder, 'refused.pdf');
  const { status, stdout, stderr } = runCli(['decide', ...args, '--json', '--out', out], env);
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(out)).toBe(false);
});

it('refuses to write over an input', () => {
  expect(runCli(['screen', ...permit(), '--csv', bridges])).toMatchObject({ status: 2, stdout: '' });
});

it('prints its version', () => {
  expect(runCli(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

it('keeps every bridge of a route that is given in parts', () => {
  const decision = runJson(['decide', ...permit(), '--route', '0012340', '--route', '=STRONG']);
  expect(decision).toMatchObject({
    outcome: 'needs-review',
    bridges: [{ id: '0012340' }, { id: '=STRONG' }],
  });
});

it.each(['decide', 'screen'])('takes HL-93 in %s', (command) => {
  const {
    bridges: [first],
  } = runJson([command, ...permit('annual-nondivisible', bridges, 'HL-93')]);
  expect(first.ratingFactor).toBeCloseTo(1675 / (1.1 * 0.6193 * (1.33 * 1520 + 800)), 3);
});

it.each([[[]], [['--json']]])('ends quietly when its reader has gone, with %j', async (flags) => {
  const child = spawn(process.execPath, [BIN, 'rate', '--bridges', bridges, ...flags]);
  child.stdout.destroy();
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const [status] = await once(child, 'close');
  expect([status, stderr]).toEqual([0, '']);
});
