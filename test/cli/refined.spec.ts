import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GIRDERS } from '../support/refined-bridges';
import { runCli, runJson, scratchFolder } from '../support/run-cli';

const folder = scratchFolder();
const args = (line: string) => line.split(' ');
const SLAB = 'slab --span 36 --width 24 --lanes 2';

describe('spancheck slab', () => {
  it("gives the moments and β of Mahmoud's two-lane, 36 ft slab", () => {
    const { centred, edge, strip, reliability } = runJson(args(SLAB));
    expect(Math.abs(strip.moment / 47.85 - 1)).toBeLessThan(0.01);
    expect(centred.moment / 44.72).toBeGreaterThan(0.93);
    expect(centred.moment / 44.72).toBeLessThan(0.98);
    expect(edge.moment).toBeGreaterThan(strip.moment);
    expect(reliability.plate.beta).toBeLessThan(reliability.strip.beta);
    expect(reliability.plate.loadFactor).toBeGreaterThan(reliability.strip.loadFactor);
  });

  it('prints a table for a permit vehicle', () => {
    const { status, stdout } = runCli(args(`${SLAB} --vehicle examples/dual-lane-trailer.csv`));
    expect(status).toBe(0);
    expect(stdout).toMatch(/dual-lane-trailer alone[^]*% less than the strip method's/);
  });
});

describe('spancheck system', () => {
  it('analyzes a rated bridge from a file, with a vehicle on a line', () => {
    const result = runJson(
      args(
        'system --bridges examples/refined-bridges.json --bridge EX-GIRDERS --samples 40 --vehicle examples/dual-lane-trailer.csv --line 0',
      ),
    );
    expect(result.bridge).toMatchObject({ span: 60, resistance: 2370, dc2: 414 });
    expect(result.uncorrelated.beta).toBeGreaterThan(result.correlated.beta);
    expect(result.correlated.beta).toBeGreaterThan(result.girder.beta);
    expect(result.distribution.girders).toHaveLength(5);
    expect(result.loadDeflection.curves).toHaveLength(3);
  });

  it('sizes a typical bridge, and takes the deflection limit', () => {
    const { stdout } = runCli(
      args(
        'system --span 50 --spacing 8 --girders 3 --lanes 1 --girder-beta 2.505 --samples 40 --deflection-ratio 150',
      ),
    );
    expect(stdout).toMatch(/ 1 +2\.50 .*±[^]*span\/150 \(4\.0 in\)[^]*never approves a permit/);
  });
});

it.each([
  ['slab --span 36+36 --width 24 --lanes 2', '--span: The plate model is for simple spans'],
  [`${SLAB} --skew 30`, '--skew: The plate model is for skews up to 20'],
  ['slab --span 36 --width 14 --lanes 2', '--lanes: Each lane needs 10 ft'],
  ['slab --span 0 --width 24 --lanes 2', '--span'],
  ['system', 'Give --bridges'],
  ['system --bridges examples/refined-bridges.json', 'Name one with --bridge'],
  ['system --bridges examples/refined-bridges.json --bridge EX-SLAB', 'composite steel girders'],
  ['system --bridges examples/missouri-bridges.csv --bridge A3246', 'has no cross-section'],
])('refuses %s', (line, message) => {
  const { status, stdout, stderr } = runCli(args(line));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});

it('names a misspelled field of a cross-section file', () => {
  const file = join(folder, 'section.json');
  writeFileSync(file, JSON.stringify({ ...GIRDERS, haunch: 2 }));
  expect(runCli(['system', '--span', '60', '--cross-section', file]).stderr).toContain(
    'section.json, haunch: There is no such field',
  );
});
