import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceFile, writeCalculationLetter } from '../../src/letters/calculation-letter';
import { runCli, runJson, scratchFolder } from '../support/run-cli';
import { decisionOver, girderBridge } from '../support/sample-letters';

const folder = scratchFolder();
const at = (...parts: string[]) => join(folder, ...parts);
const settings = { dataDir: at('agency'), agencyName: 'Example Office', timeZone: 'UTC' };
const agency = { SPANCHECK_DATA_DIR: settings.dataDir };
const stranger = { SPANCHECK_DATA_DIR: at('nobody') };
const decision = decisionOver([girderBridge('S1', 6000)]);

beforeAll(async () => {
  writeFileSync(at('bridges.csv'), 'abc');
  const files = [await sourceFile('Bridges', at('bridges.csv'))];
  await writeCalculationLetter({ decision, files }, at('letter.pdf'), settings);
});

it('accepts the agency’s letter, with the hashes of its files', () => {
  // FIPS 180-2's digest of "abc".
  const sha256 = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';
  expect(runJson(['verify', at('letter.pdf')], agency)).toMatchObject({
    valid: true,
    record: { kind: 'calculation', outcome: 'approved', files: [{ name: 'bridges.csv', sha256 }] },
  });
});

it('checks elsewhere only against a given certificate, and makes no key there', () => {
  const without = runCli(['verify', at('letter.pdf')], stranger);
  expect(without).toMatchObject({ status: 1, stdout: expect.stringContaining('--certificate') });
  const given = runCli(
    ['verify', at('letter.pdf'), '--certificate', at('agency', 'keys', 'agency.pem')],
    stranger,
  );
  expect(given).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Valid.*not a permit/s) });
  expect(existsSync(at('nobody'))).toBe(false);
});

it('exits 1 for an edited letter', () => {
  const edited = readFileSync(at('letter.pdf'));
  edited[2000] ^= 1;
  writeFileSync(at('edited.pdf'), edited);
  const { status, stdout } = runCli(['verify', at('edited.pdf'), '--json'], agency);
  expect([status, JSON.parse(stdout)]).toEqual([
    1,
    expect.objectContaining({ valid: false, code: 'altered' }),
  ]);
});

it('exits 2 for a letter or certificate that it cannot read', () => {
  expect(runCli(['verify', at('absent.pdf')], agency)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('absent.pdf'),
  });
  const { status, stderr } = runCli(['verify', at('letter.pdf'), '--certificate', at('bridges.csv')], agency);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/bridges\.csv: This is not an X\.509/)]);
});

it('leaves nothing behind when a letter cannot be written', async () => {
  mkdirSync(at('out', 'letter.pdf'), { recursive: true });
  const write = (...path: string[]) => writeCalculationLetter({ decision, files: [] }, at(...path), settings);
  await expect(write('out', 'letter.pdf')).rejects.toThrow(/is a folder/);
  await expect(write('out', 'absent', 'letter.pdf')).rejects.toThrow(/no such file or folder/);
  expect(readdirSync(at('out'))).toEqual(['letter.pdf']);
});
