import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { runCli, runJson, scratchFolder } from '../support/run-cli';
import { syntheticFile } from '../support/traffic';

const folder = scratchFolder();
const inFolder = (name: string, content?: string | Buffer) => {
  if (content !== undefined) writeFileSync(join(folder, name), content);
  return join(folder, name);
};
const env = { SPANCHECK_DATA_DIR: inFolder('data') };

describe('spancheck wim', () => {
  it('projects synthetic records that say so, and saves a study and a report to calibrate from', () => {
    const [records, saved, report] = ['synthetic.csv', 'study.json', 'report.pdf'].map((name) =>
      inFolder(name),
    );
    expect(runCli(['synthetic-traffic', records, '--trucks', '8000', '--adtt', '1000']).status).toBe(0);
    const { stdout, stderr } = runCli(
      [
        'wim',
        records,
        '--span',
        '100',
        '--adtt',
        '1000',
        '--years',
        '5',
        '--save',
        saved,
        '--out',
        report,
        '--json',
      ],
      env,
    );
    const study = JSON.parse(stdout);
    expect(study).toMatchObject({ records: { read: 8000 }, synthetic: true, span: 100 });
    expect(study.twoLanes.mean).toBeGreaterThan(study.oneLane.mean);
    expect(stderr).toContain('synthetic');
    expect(runJson(['verify', report], env).valid).toBe(true);

    const factor = runJson([
      'calibrate',
      'legal',
      '--traffic',
      saved,
      '--loading',
      'one-lane',
      '--adtt',
      '1000',
    ]).loadFactor;
    expect(factor).toBeLessThan(2.46);
    const missouri = runCli([
      'calibrate',
      'missouri',
      '--traffic',
      saved,
      '--adtt',
      '1000',
      '--bridges',
      'examples/missouri-bridges.csv',
      '--sample',
    ]);
    expect(missouri.stdout).toMatch(
      /representative sample of \d+ of 60[^]*Negative moment[^]*Reinforced concrete slab/,
    );
  });

  it('treats each file as a site, gzipped or not, and prints the methods side by side', () => {
    const files = [
      inFolder('north.csv', syntheticFile(2500)),
      inFolder('south.csv.gz', gzipSync(syntheticFile(2500, { seed: 2 }))),
    ];
    const { stdout } = runCli(['wim', ...files, '--span', '60', '--adtt', '500', '--continuous', '60+60']);
    expect(stdout).toMatch(/New York +Missouri +Park +Moses/);
    expect(stdout).toMatch(/\nnorth .*\nsouth /);
    expect(stdout).toContain('Negative moment at 60 ft');
  });

  it('gives too few records a message and no number, and still screens them', () => {
    const few = inFolder('few.csv', syntheticFile(400));
    expect(runCli(['wim', few, '--json'])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('Too few records'),
    });
    expect(runJson(['wim', few, '--screen-only', '--limit', 'grossKip=200']).records).toEqual({
      read: 400,
      kept: 0,
      rejected: 400,
    });
  });

  it.each([
    [['wim', 'missing.csv'], 'missing.csv: There is no such file.'],
    [['wim', 'package.json'], 'column w1'],
    [['wim', 'package.json', '--span', '0'], 'Each span must be'],
    [['wim', 'package.json', '--limit', 'height=3'], 'There is no such limit.'],
    [['wim', 'package.json', '--save', 'package.json'], 'is one of the input files'],
    [['calibrate', 'legal', '--loading', 'three'], 'Allowed choices'],
    [['calibrate', 'legal', '--target-beta', '40'], 'The target β must be'],
    [['calibrate', 'legal', '--traffic', 'package.json'], 'not a traffic study'],
    [['calibrate', 'missouri'], '--traffic'],
    [['reproduce', 'nothing'], 'There is no table'],
  ])('refuses %j', (args, message) => {
    expect(runCli(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('spancheck calibrate', () => {
  it("gives Table 3.3's factor for its mean β, with its range", () => {
    const { loadFactor, beta } = runJson([
      'calibrate',
      'legal',
      '--loading',
      'one-lane',
      '--adtt',
      '5000',
      '--target-beta',
      '2.03',
    ]);
    expect(loadFactor).toBeCloseTo(2.65, 1);
    expect(beta).toEqual({
      mean: expect.closeTo(2.03, 5),
      min: expect.closeTo(1.81, 1),
      max: expect.closeTo(2.41, 1),
    });
  });

  it('prints posting weights, and writes them as a report', () => {
    const { stdout } = runCli(
      ['calibrate', 'posting', '--line', 'semi-trailer', '--out', inFolder('posting.pdf')],
      env,
    );
    expect(stdout).toMatch(/\n +100 +18\.\d +2[56]\.\d/);
    expect(readFileSync(inFolder('posting.pdf'), 'latin1')).toMatch(/^%PDF-/);
  });

  it("takes the agency's own permit trucks", () => {
    const result = runJson([
      'calibrate',
      'permit',
      '--case',
      'IV',
      '--min-beta',
      '2.5',
      '--vehicle',
      'examples/wsdot-ol1.csv',
      'SU7',
    ]);
    expect(result).toMatchObject({ governedBy: 'least', beta: { min: expect.closeTo(2.5, 5) } });
  });
});

it('spancheck reproduce prints each printed value beside ours', () => {
  const { status, stdout } = runCli(['reproduce', 'ghosn-2.4', 'park']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Mean +2\.1250 +2\.12\d\d[^]*Steel +75\.34 +77\.\d\d .*resists only/);
});
