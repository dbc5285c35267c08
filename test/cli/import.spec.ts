import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli, runJson, scratchFolder } from '../support/run-cli';
import { ratingCsv } from '../support/sample-files';

const folder = scratchFolder();
const env = { SPANCHECK_DATA_DIR: join(folder, 'data'), SPANCHECK_EXAMPLES: 'false', DATABASE_URL: '' };

function saved(name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('spancheck import and export', () => {
  it('previews, stores, and reads its own export back unchanged', () => {
    const file = saved('ratings.csv', ratingCsv({ bridge_id: '0012340' }, { bridge_id: 'B', name: '@home' }));
    const preview = runCli(['import', file, '--dry-run'], env);
    expect(preview.stdout).toMatch(/0012340 .*1 section on 100 ft[^]*to add: 2[^]*Nothing was stored/);
    expect(runJson(['import', file], env)).toMatchObject({ stored: true, added: 2 });
    const exported = join(folder, 'bridges.xlsx');
    expect(runJson(['export', exported], env)).toMatchObject({ format: 'xlsx', bridges: 2 });
    expect(runJson(['import', exported], env)).toMatchObject({ added: 0, changed: 0, unchanged: 2 });
  });

  it('exits 2 with every bad row', () => {
    const { status, stdout, stderr } = runCli(
      ['import', saved('bad.csv', ratingCsv({ bridge_id: 'A', phi: 9 }, { bridge_id: 'B', dw: 'x' }))],
      env,
    );
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(
      /bad.csv, row 2, column phi: .*\n.*bad.csv, row 3, column dw: "x" is not a number/,
    );
  });

  it('writes a template that rates', () => {
    const template = saved('template.csv', runCli(['export', '--template'], env).stdout);
    expect(runJson(['rate', '--bridges', template]).bridges).toMatchObject([
      { id: 'SAMPLE-1' },
      { id: 'SAMPLE-2' },
    ]);
  });
});
