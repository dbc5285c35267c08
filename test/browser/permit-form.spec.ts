import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { checkPage, MARKUP, seeText } from './support/check-page';
import { press } from './support/permits';
import { useSite } from './support/site';

const site = useSite();

const SPREADSHEET = readFileSync('examples/wsdot-ol2.csv', 'utf8').replaceAll(',', '\t');

const register = async () => (await site.server.api().get('/api/v1/decisions')).body.items;
const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const stops = (page: Page) => page.locator('.stops strong').allInnerTexts();
const cell = (page: Page, label: string) => page.getByLabel(label, { exact: false }).first();

async function openForm(query = ''): Promise<Page> {
  const page = await site.signIn('clerk');
  await page.goto(`/permits/new${query}`);
  return page;
}

async function typeAxles(page: Page, cells: string[], key = 'Tab'): Promise<void> {
  await cell(page, 'Axle 1 Weight').focus();
  for (const text of cells) {
    await page.keyboard.type(text);
    await page.keyboard.press(key);
  }
}

async function pasteAxles(page: Page, text: string): Promise<void> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
  await cell(page, 'Axle 1 Weight').press('ControlOrMeta+V');
  await seeText(page, /axles pasted/);
}

test('a clerk types a truck by keyboard, checks it and issues one permit with a double click', async () => {
  const page = await site.signIn('clerk');
  await checkPage(page, 'home-first-start');
  await page.locator('.tasks').getByRole('link', { name: 'New permit' }).click();
  await checkPage(page, 'permit-new');
  await page.getByLabel("Applicant's name").fill(MARKUP);
  await typeAxles(page, ['12,000', '22000', `15'`, '22000', `4'6"`, '20000', '30', '20000', '54"']);
  await seeText(page, '96,000 lb on 5 axles, 54′ 0″');
  await seeText(page, 'Axles 2 and 3 carry 44,000 lb; the limit is 36,000 lb.');
  expect(await page.locator('.truck__wheel--over').count()).toBe(4);
  await click(page, 'Use this category');
  expect(await page.getByLabel('Category').inputValue()).toBe('special-hauling');

  await page.getByLabel('Find a bridge').fill('a3246');
  await page.keyboard.press('Enter');
  await seeText(page, '1 bridge on the route');
  await page.keyboard.type('A44');
  await page.getByRole('button', { name: /Add A4422/ }).waitFor();
  await checkPage(page, 'permit-typed');
  await page.getByRole('button', { name: /Add A4422/ }).click();
  await press(page, 'Check');
  await page.getByRole('heading', { name: 'Approved', exact: true }).waitFor();
  expect(await register()).toEqual([]);

  await page.getByRole('button', { name: 'Issue this permit' }).dblclick();
  await seeText(page, 'is in the register');
  await checkPage(page, 'permit-issued');
  expect(await register()).toMatchObject([{ applicantName: MARKUP, grossWeight: 96, bridgeCount: 2 }]);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download the letter' }).click();
  expect(readFileSync(await (await download).path(), 'latin1')).toMatch(/^%PDF-[^]*\/ByteRange/);
});

test('a pasted truck and route are checked, saved and used again', async () => {
  const page = await openForm('?route=A3246');
  await page.getByLabel("Applicant's name").fill('Example Hauling');
  await pasteAxles(page, SPREADSHEET);
  await seeText(page, 'Superload, single trip');
  await click(page, 'Use this category');
  await page.getByLabel("Vehicle's name").fill('Ten-axle lowboy');
  await click(page, 'Save vehicle');
  await page.getByLabel('Paste bridge numbers').fill('A4422, A3390\nA6460 A3741');
  await click(page, 'Add bridges');
  await click(page, 'Move A3390 later');
  await seeText(page, 'A3390 is now bridge 4');
  await click(page, 'Remove A3741');
  await seeText(page, 'A3741 removed');
  await page.getByLabel('Name to save it under').fill(MARKUP);
  await page.keyboard.press('Enter');
  await page.getByLabel('Saved route').waitFor();
  await press(page, 'Check');
  await seeText(page, 'An engineer must decide on 1 of 4 bridges');
  await checkPage(page, 'permit-check');
  await cell(page, 'Axle 2 Weight').fill('30000');
  await seeText(page, 'has changed since it was checked');
  expect(await page.getByRole('button', { name: 'Send for review' }).isVisible()).toBe(false);

  await page.goto('/permits/new');
  await page.getByLabel('Saved vehicle').selectOption({ label: 'Ten-axle lowboy' });
  await click(page, 'Use vehicle');
  await seeText(page, '207,000 lb on 10 axles');
  await page.getByLabel('Saved route').selectOption({ label: MARKUP });
  await click(page, 'Add route');
  await seeText(page, '4 bridges on the route');
  expect(await stops(page)).toEqual(['A3246', 'A4422', 'A6460', 'A3390']);
  await page.goto('/saved');
  await checkPage(page, 'saved');
  await press(page, 'Remove Ten-axle lowboy');
  await seeText(page, 'No saved vehicles');
});

test('a refused form keeps what was typed and points at each field', async () => {
  const page = await openForm('?route=A3246,NOWHERE');
  await page.getByLabel('Address').fill(`${MARKUP}\nSecond line`);
  await typeAxles(page, ['12', '20000', 'four feet'], 'Enter');
  await press(page, 'Issue');
  await checkPage(page, 'permit-refused');
  expect(await page.getByLabel('Address').inputValue()).toBe(`${MARKUP}\nSecond line`);
  expect(await page.locator('.error-summary a').count()).toBe(4);
  await page.getByRole('link', { name: /Axle 2 spacing/ }).click();
  expect(await page.locator(':focus').inputValue()).toBe('four feet');

  await page.locator(':focus').fill('14');
  await cell(page, 'Axle 1 Weight').fill('12000');
  await page.getByLabel('Category').selectOption('special-hauling');
  await press(page, 'Check');
  await page.getByRole('link', { name: /There is no bridge "NOWHERE"/ }).click();
  expect(await page.locator(':focus').innerText()).toContain('Not found');
});

test('a denial says which bridge fails and what would pass', async () => {
  const page = await openForm('?route=A4422,A3246&category=superload');
  await pasteAxles(page, '20000\t\n90000\t12\n90000\t4\n90000\t4');
  await press(page, 'Check');
  await seeText(page, 'Bridge A3246 governs');
  await seeText(page, /not denied at up to [\d,]+ lb gross, at crawl speed.+may still need/);
  await checkPage(page, 'permit-denied');
});

test('removing an axle renumbers the rest, and a wide gauge goes to review', async () => {
  const page = await openForm('?route=A4422&category=special-hauling');
  await typeAxles(page, ['9000', '12000', '5', '30000', '14', '30000', '5']);
  await click(page, 'Remove axle 1');
  await seeText(page, '72,000 lb on 3 axles, 19′ 0″');
  await click(page, 'Add a wheel layout');
  await cell(page, 'Axle 3 Gauge').fill(`9'`);
  await seeText(page, 'not on the standard 6 ft gauge');
  await press(page, 'Check');
  await page.getByRole('heading', { name: 'Needs review' }).waitFor();
  expect(await cell(page, 'Axle 3 Gauge').inputValue()).toBe(`9'`);
  await checkPage(page, 'permit-wheel-layout');
});

test('an annual permit covers the network and lists the bridges to avoid', async () => {
  const page = await openForm();
  await page.getByLabel("Applicant's name").fill('Example Quarry');
  await page.getByLabel('Category').selectOption('annual-divisible');
  await typeAxles(page, ['14000', '23000', '14', '23000', '4.5', '21000', '28', '21000', '4.5']);
  await page.getByText('The whole network').click();
  await press(page, 'Check');
  await seeText(page, '60 bridges checked');
  await seeText(page.getByRole('table', { name: 'Bridges to avoid' }), 'A3390');
  await checkPage(page, 'permit-network');
  await press(page, 'Issue this permit');
  expect((await register())[0]).toMatchObject({ coversNetwork: true, status: 'in-force' });
});
