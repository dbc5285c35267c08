import type { Page } from 'playwright-core';
import type { Bridge, Section } from '../../src/engine/bridge';
import { exampleBridge, PERMIT_TRUCK } from '../support/bridges';
import { checkPage, MARKUP, seeText } from './support/check-page';
import { issuePermit, press } from './support/permits';
import { useSite } from './support/site';

const site = useSite();

const add = (id: string, section: Partial<Section>, changes: Partial<Bridge> = {}) =>
  site.server
    .api()
    .post('/api/v1/bridges')
    .send(exampleBridge(section, { id, ...changes }))
    .expect(201);
const stored = async (id: string) =>
  (await site.server.api().get(`/api/v1/bridges/${encodeURIComponent(id)}`)).body;
const permitOver = (id: string) =>
  issuePermit(site, MARKUP, { vehicle: PERMIT_TRUCK, category: 'special-hauling', route: [id] });

async function fill(page: Page, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) await page.getByLabel(label).last().fill(value);
}

test('an engineer finds a bridge and checks its working', async () => {
  const page = await site.signIn('engineer');
  await page.goto('/bridges?pageSize=10');
  await checkPage(page, 'bridge-list');
  await page.getByLabel('Number or name').fill('a3246');
  await press(page, 'Search');
  await press(page, 'A3246', 'link');
  await seeText(page, "not Missouri's rating");
  await checkPage(page, 'bridge');

  await page.getByLabel('Section', { exact: true }).selectOption({ label: 'Negative moment at 42 ft' });
  await page.getByLabel('Load', { exact: true }).selectOption('Two Type 3-3 with lane load');
  await page.getByLabel('Rules', { exact: true }).selectOption('aashto-mbe');
  await press(page, 'Show');
  await seeText(page, 'Two Type 3-3 with lane load, negative moment at 42 ft');
  await page.getByText('Axle positions').click();
  await checkPage(page, 'bridge-other-rules');
});

test('a bridge known only from the inventory says so', async () => {
  const inventory = {
    state: '50',
    yearBuilt: 1961,
    openStatus: 'A',
    mainKind: 3,
    mainType: 2,
    mainSpans: 1,
    longestSpan: 82,
    superstructureCondition: 3,
    substructureCondition: 6,
    ratingMethod: '1',
    operatingMetricTons: 48.6,
  };
  await add('50:0001', {}, { name: 'VT 12 over Dog River', units: [], notGoverning: [], inventory });
  const page = await site.signIn('engineer');
  await page.goto('/bridges/50:0001');
  await seeText(page, 'no computed posting and no β');
  await checkPage(page, 'bridge-inventory');
  await press(page, 'Edit', 'link');
  await fill(page, { 'Traffic lanes': '3' });
  await press(page, 'Save');
  expect(await stored('50:0001')).toMatchObject({ lanes: 3, inventory, basis: 'inventory' });
});

test('an engineer adds a bridge, and a refused form keeps what was typed', async () => {
  const page = await site.signIn('engineer');
  await page.goto('/bridges/new');
  await checkPage(page, 'bridge-new');
  await fill(page, {
    'Bridge number': 'NY/9:1',
    'Trucks a day': '1,000',
    'Spans (ft)': '100',
    Position: '150',
    'Resistance Rn': '4000',
  });
  await fill(page, {
    Condition: '5',
    DC1: '386',
    DC2: '1150',
    'Wearing surface': '270',
    'Girder spacing': `8'0"`,
  });
  await page.fill('[name=name]', MARKUP);
  await press(page, 'Add a section');
  expect(await page.evaluate('document.activeElement.name')).toBe('units.0.sections.1.effect');
  await press(page, 'Add the bridge');
  await seeText(page, '150 ft is off the beam');
  await checkPage(page, 'bridge-refused');

  await press(page, 'Remove section 2');
  await fill(page, { Position: '50' });
  await Promise.all([page.waitForEvent('load'), page.getByLabel('Position').press('Enter')]);
  await seeText(page, '22 / 29 tons');
  await checkPage(page, 'bridge-added');
  expect(await stored('NY/9:1')).toMatchObject({ name: MARKUP, adtt: 1000, units: exampleBridge().units });
});

test('two engineers editing one bridge do not overwrite each other', async () => {
  await add('SHARED', { resistance: 6000 });
  const permit = await permitOver('SHARED');
  const [first, second] = [await site.signIn('engineer'), await site.signIn('all')];
  for (const page of [first, second]) await page.goto('/bridges/SHARED/edit');
  await fill(first, { 'Resistance Rn': '3300', 'Reason for the change': MARKUP });
  await press(first, 'Save');
  await seeText(first, '1 permit over this bridge would no longer pass');
  await seeText(first, permit.number);
  await checkPage(first, 'bridge-affected-permits');

  await fill(second, { 'Trucks a day': '77' });
  await press(second, 'Save');
  await seeText(second, 'Resistance Rn, positive moment at 50 ft: 6000 → 3300');
  expect(await second.getByLabel('Trucks a day').inputValue()).toBe('77');
  await checkPage(second, 'bridge-conflict');
  await press(second, 'Save');
  expect(await stored('SHARED')).toMatchObject({ version: 2, adtt: 1000 });

  await press(first, 'History', 'link');
  await checkPage(first, 'bridge-history');
  await press(first, 'Version 1', 'link');
  await seeText(first, 'This is version 1');
  await first.goto(`/permits/${permit.id}`);
  await press(first, 'Working for bridge SHARED', 'link');
  await checkPage(first, 'bridge-crossing');
});

test('an engineer accepts a posting, then sets another with a reason', async () => {
  await add('POST-1', {}, { name: MARKUP });
  const page = await site.signIn('engineer');
  await page.goto('/postings');
  await checkPage(page, 'posting-review');
  await press(page, 'Review POST-1', 'link');
  await checkPage(page, 'posting');
  await press(page, 'Accept and sign');
  await seeText(page, 'As the rating recommends');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download the signed order' }).click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/^PO-\d{4}-00001\.pdf$/);

  await fill(page, { 'Single unit (tons)': '15' });
  await page.getByLabel('Sign', { exact: true }).selectOption('R12-1');
  await press(page, 'Preview');
  await page.getByRole('img', { name: 'Sign: Weight limit 15 tons' }).waitFor();
  await checkPage(page, 'posting-preview');
  await press(page, 'Sign the order');
  await seeText(page, 'Give a reason');
  await fill(page, { Reason: MARKUP });
  await press(page, 'Sign the order');
  expect((await stored('POST-1')).order).toMatchObject({ singleUnitTons: 15, semiTrailerTons: 15 });

  await page.goto('/postings/orders');
  await checkPage(page, 'posting-orders');
  await press(page, download.suggestedFilename().replace('.pdf', ''), 'link');
  await seeText(page, 'Superseded');
  await checkPage(page, 'posting-order');
});

test('an engineer closes a bridge for repairs, lifts the closure, and retires it', async () => {
  await add('WORKS', { resistance: 6000 });
  await permitOver('WORKS');
  const page = await site.signIn('engineer');
  await page.goto('/bridges/WORKS/restrictions');
  await fill(page, { Reason: MARKUP });
  await press(page, 'Save');
  await seeText(page, 'would no longer pass');
  await page.goto('/bridges?q=WORKS');
  await seeText(page, 'Closed today');
  await page.goto('/bridges/WORKS/restrictions');
  await checkPage(page, 'bridge-restrictions');
  await press(page, 'Lift');
  await press(page, 'Affected permits', 'link');
  await seeText(page, 'No permit is affected');

  await page.goto('/bridges/WORKS/retire');
  await checkPage(page, 'bridge-retire');
  await fill(page, { Reason: 'Replaced' });
  await press(page, 'Retire the bridge');
  await page.goto('/bridges/WORKS');
  await seeText(page, 'This bridge was retired');
});

test('an administrator removes the examples', async () => {
  const page = await site.signIn('administrator');
  await page.goto('/bridges');
  await press(page, 'Remove the examples', 'link');
  await checkPage(page, 'remove-examples');
  await press(page, 'Remove the examples');
  await seeText(page, 'Removed 60 example bridges');
});
