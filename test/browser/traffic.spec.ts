import type { Page } from 'playwright-core';
import { syntheticFile } from '../support/traffic';
import { checkPage, MARKUP, seeText } from './support/check-page';
import { press } from './support/permits';
import { useSite } from './support/site';

const site = useSite();
let studyPath: string;

async function upload(page: Page, content: string): Promise<void> {
  await page
    .getByLabel('Records', { exact: true })
    .setInputFiles({ name: 'records.csv', mimeType: 'text/csv', buffer: Buffer.from(content) });
  await press(page, 'Start the study');
}

async function downloaded(page: Page, link: string): Promise<string> {
  const download = page.waitForEvent('download', { timeout: 60_000 });
  await page.getByRole('link', { name: link }).click();
  return (await download).suggestedFilename();
}

it('takes records to a study, a report and the β of a bridge', async () => {
  const page = await site.signIn('engineer');
  await page.goto('/traffic');
  await checkPage(page, 'traffic');
  await page.getByLabel('Name').fill(MARKUP);
  await page.getByLabel('Trucks a day (ADTT)').fill('1,000');
  await upload(page, 'bridge_id,name\n1,2');
  await seeText(page, 'This column is missing');
  await upload(page, syntheticFile(12_000));
  await page.waitForURL(/\/traffic\/[\da-f-]+$/, { timeout: 90_000 });
  studyPath = new URL(page.url()).pathname;
  await seeText(page, 'These records are synthetic');
  await page.getByLabel('Span', { exact: true }).selectOption('200');
  await seeText(page, 'Probability plot: records, 200 ft');
  await checkPage(page, 'traffic-study');
  expect(await downloaded(page, 'PDF report')).toMatch(/^TS-.*\.pdf$/);

  await press(page, 'Attach to bridges', 'link');
  await page.getByLabel('Bridge ids').fill('A3246\nA3390');
  await press(page, 'Attach');
  await seeText(page, '2 bridges attached');
  await checkPage(page, 'traffic-attach');
});

it('shows the screening of records too few to project', async () => {
  const page = await site.signIn('engineer');
  await page.goto('/traffic');
  await upload(page, syntheticFile(300));
  await page.waitForURL(/\/traffic\/[\da-f-]+$/, { timeout: 90_000 });
  await seeText(page, 'Too few records for a projection');
  await checkPage(page, 'traffic-too-few');
});

it('reruns a calibration as its target is changed', async () => {
  const page = await site.signIn('engineer');
  await page.goto('/calibration');
  await seeText(page.locator('#trial'), /1\.82\d/);
  await page.getByLabel('Target β').fill('2.52');
  await seeText(page.locator('#trial'), /2\.(09|10)\d/);
  await checkPage(page, 'calibration');
  await page.getByLabel('Target β').fill('20');
  await seeText(page.locator('#trial'), 'The target β must be');
  for (const tab of ['Permits', 'Posting', 'Condition', 'Park']) {
    await press(page, tab, 'link');
    await checkPage(page, `calibration-${tab.toLowerCase()}`);
  }
});

it("runs Missouri's factor as a job, and proposes a study's factors as new rules", async () => {
  const page = await site.signIn('engineer');
  await page.goto(studyPath);
  await press(page, 'Calibrate load factors', 'link');
  await press(page, 'Run and save');
  await page.waitForURL(/\/calibration\/[\da-f-]+$/, { timeout: 90_000 });
  const saved = new URL(page.url()).pathname;
  await checkPage(page, 'calibration-saved');
  await page.getByLabel('Reason').fill('Our own traffic');
  await press(page, 'Propose as new rules');
  await seeText(page, 'Nothing changes until an administrator adopts it');

  await page.goto(saved);
  await press(page, 'Change the settings', 'link');
  await press(page, 'Missouri α', 'link');
  await press(page, 'Run and save');
  await page.waitForURL(/\/calibration\/[\da-f-]+$/, { timeout: 90_000 });
  await seeText(page, 'Superstructure cost saved');
  await checkPage(page, 'calibration-missouri');
  expect(await downloaded(page, 'PDF report')).toMatch(/^CA-.*\.pdf$/);

  const administrator = await site.signIn('administrator');
  await administrator.goto(saved);
  await seeText(administrator, 'Load factors by ADTT');
});
