import type { Page } from 'playwright-core';
import { spawnServer } from '../support/spawn-server';
import { syntheticFile } from '../support/traffic';
import { checkPage, MARKUP, seeText } from './support/check-page';
import { press } from './support/permits';
import { useSite } from './support/site';

// Jobs wait until the server is started again to run them, so nothing here depends on their speed.
const site = useSite({ SPANCHECK_RUN_JOBS: 'false' });

async function startStudy(page: Page, records: string): Promise<void> {
  await page.goto('/traffic');
  await page.getByLabel('Name').fill(MARKUP);
  await page.getByLabel('Trucks a day (ADTT)').fill('1000');
  await page
    .getByLabel('Records', { exact: true })
    .setInputFiles({ name: 'records.csv', mimeType: 'text/csv', buffer: Buffer.from(records) });
  await press(page, 'Start the study');
}

test('an engineer follows a job and cancels it', async () => {
  const page = await site.signIn('engineer');
  await page.goto('/jobs');
  await seeText(page, 'No job has been started');
  await startStudy(page, syntheticFile(10));
  await seeText(page, 'Waiting its turn');
  const json = { state: 'running', progress: 0.4, label: 'Reading the records' };
  await page.route('**/api/v1/jobs/*', (route) => route.fulfill({ json }));
  await seeText(page, json.label);
  expect(await page.getByRole('progressbar').getAttribute('value')).toBe('0.4');
  await checkPage(page, 'job-running');
  await press(page, 'Cancel');
  await seeText(page, 'This was canceled');
  await checkPage(page, 'job-canceled');
});

test('a job outlives a restart, and says why it failed', async () => {
  const page = await site.signIn('engineer');
  await startStudy(page, `timestamp,lane,w1,w2,s1\n${'2026-01-05T08:00:00,1,heavy,20,14\n'.repeat(3)}`);
  const address = page.url();
  await page.goto('about:blank');
  await site.server.stop();
  site.server = await spawnServer(site.storage, { PORT: new URL(address).port });
  await page.goto(address);
  await seeText(page, 'This could not be done');
  await seeText(page, '3 of 3 records could not be read');
  await checkPage(page, 'job-failed');
  await page.goto('/jobs');
  expect(await page.locator('tbody td:first-of-type').allInnerTexts()).toEqual(['Failed', 'Canceled']);
  await checkPage(page, 'jobs');
});
