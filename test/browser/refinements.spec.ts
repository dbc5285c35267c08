import type { Page } from 'playwright-core';
import { girderBridge, slabBridge, WIDE_TRAILER } from '../support/refined-bridges';
import { checkPage, MARKUP, seeText } from './support/check-page';
import { issuePermit, press } from './support/permits';
import { useSite } from './support/site';

const site = useSite();

async function fill(page: Page, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) await page.getByLabel(label).fill(value);
}

async function analyze(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Analyze' }).click();
  await page.waitForURL(/\/refinements\//, { timeout: 100_000 });
}

it('takes a wide trailer from review to a permit on a stated line', async () => {
  await site.server.api().post('/api/v1/bridges').send(girderBridge()).expect(201);
  const permit = await issuePermit(site, 'Example Hauling', {
    vehicle: { ...WIDE_TRAILER, name: MARKUP },
    route: ['G1'],
  });
  const page = await site.signIn('engineer');
  await page.goto(`/reviews/${permit.id}`);
  await press(page, 'Refine bridge G1', 'link');
  await fill(page, {
    'Curb or barrier width': `1' 6"`,
    Skew: '45',
    'Number of girders': '5',
    Overhang: '2.5',
    'Deck thickness': '8',
    'Deck f′c': '4',
    'Girder depth': '36',
    'Web thickness': '0.5',
    'Top flange width': '12',
    'Top flange thickness': '0.75',
    'Bottom flange width': '12',
    'Bottom flange thickness': '0.75',
    'Yield stress': '50',
  });
  await page.getByText('Held to a line').click();
  await press(page, 'Analyze');
  await seeText(page, 'The grillage is for up to 30 degrees of skew');
  await checkPage(page, 'refine-form');

  await fill(page, { Skew: '0' });
  await analyze(page);
  await seeText(page, 'The refined result is better than the simple method');
  await seeText(page, 'It never approves a permit');
  expect(await page.locator('figure .contour__band').count()).toBeGreaterThan(5);
  await checkPage(page, 'refine-girders');
  await press(page, 'Shear at 0 ft', 'link');
  await seeText(page, "Each girder's share for shear at 0 ft");

  await press(page, 'Adopt for this permit');
  await seeText(page, 'Reason for adopting is required');
  await fill(page, { 'Reason for adopting': 'Checked against the plans' });
  await press(page, 'Adopt for this permit');
  await seeText(page, 'The refined factors were adopted for this permit.');
  await seeText(page, 'Keep the center of the vehicle within 1 ft of the middle of the roadway');
}, 240_000);

it('shows a slab that is worse as a plate, adopts it and withdraws it', async () => {
  await site.server.api().post('/api/v1/bridges').send(slabBridge()).expect(201);
  const page = await site.signIn('engineer');
  await page.goto('/bridges/S1');
  await press(page, 'Refine', 'link');
  await fill(page, { 'Curb or barrier width': '0', Skew: '0', 'Slab width': '24', 'Slab thickness': '21' });
  await analyze(page);
  await seeText(page, 'The refined result is worse than the simple method');
  await checkPage(page, 'refine-slab');
  const analysis = page.url();

  await fill(page, { 'Reason for adopting': MARKUP });
  await press(page, 'Adopt for the bridge');
  await seeText(page, /Plate analysis RA-.*adopted by/);
  await press(page, 'Refine', 'link');
  await checkPage(page, 'refine-adopted');
  await fill(page, { 'Reason for withdrawing': 'Cracks found' });
  await press(page, 'Withdraw the refined factors');
  await seeText(page, 'The bridge is rated by the simple method again.');

  await page.goto(analysis);
  await seeText(page, 'The bridge no longer uses these factors.');
  await seeText(page, MARKUP);
}, 240_000);
