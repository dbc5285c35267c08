import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { delimitedNbi } from '../support/nbi-files';
import { ratingCsv } from '../support/sample-files';
import { checkPage, MARKUP, seeText } from './support/check-page';
import { press } from './support/permits';
import { useSite } from './support/site';

const site = useSite();

async function upload(page: Page, name: string, content: string | Buffer): Promise<void> {
  await page
    .getByLabel('Bridge file')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  await press(page, 'Preview the import');
}

async function download(page: Page, link: string): Promise<Buffer> {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: link }).click(),
  ]);
  return readFileSync(await file.path());
}

test('an engineer corrects a file, previews it and imports it', async () => {
  const page = await site.signIn('engineer');
  await page.goto('/imports');
  await checkPage(page, 'import');
  await press(page, 'Preview the import');
  await seeText(page, 'Choose a file.');

  const quotedMarkup = `"${MARKUP.replaceAll('"', '""')}"`;
  await upload(
    page,
    'ratings.csv',
    ratingCsv({ bridge_id: 'N1', resistance: '', dw: quotedMarkup }, { bridge_id: 'N2', at_ft: 120 }),
  );
  await seeText(page, 'ratings.csv has 3 problems');
  await checkPage(page, 'import-refused');
  expect((await download(page, 'Download the list')).toString()).toMatch(/3,at_ft,"120 ft is off the beam/);

  await upload(
    page,
    'ratings.csv',
    ratingCsv({ bridge_id: 'N1', name: quotedMarkup }, { bridge_id: 'A3246' }),
  );
  await seeText(page, 'Nothing is stored yet');
  await seeText(page, /5 sections on 42\+56\+42 ft → 1 section on 100 ft/);
  await checkPage(page, 'import-preview');
  await site.server.api().get('/api/v1/bridges/N1').expect(404);

  await press(page, 'Import 2 bridges');
  await seeText(page, 'Stored 2 bridges');
  await checkPage(page, 'import-done');
  await press(page, 'N1', 'link');
  expect(page.url()).toMatch(/\/bridges\/N1$/);
});

test('an inventory file lists its skipped rows, and an export imports back unchanged', async () => {
  const page = await site.signIn('engineer');
  await page.goto('/imports');
  await upload(
    page,
    'VT.txt',
    delimitedNbi({}, { RECORD_TYPE_005A: '2' }, { STRUCTURE_NUMBER_008: '2', LAT_016: '0' }),
  );
  await seeText(page, 'a route under a structure');
  await checkPage(page, 'import-inventory');
  await press(page, 'Import 2 bridges');
  await seeText(page, 'Stored 2 bridges');

  await page.goto('/imports');
  await upload(page, 'bridges.xlsx', await download(page, 'Export as XLSX'));
  await seeText(page, 'This file changes nothing');
});
