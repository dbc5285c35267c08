import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { exampleBridge } from '../support/bridges';
import { gpxTrack } from '../support/tracks';
import { checkPage, MARKUP, seeText } from './support/check-page';
import { press } from './support/permits';
import { type Site, useSite } from './support/site';

/** Invented bridges on one meridian, placed evenly about MID so that the first view centers on it. */
async function addBridges(site: Site): Promise<void> {
  const bridges = [
    ['SOUTH', 44.24, {}],
    ['MID', 44.25, { name: MARKUP, status: 'posted' }],
    ['NORTH-1', 44.26, {}],
    ['NORTH-2', 44.26, { status: 'closed' }],
  ] as const;
  for (const [id, latitude, changes] of bridges) {
    const bridge = exampleBridge(
      { resistance: 6000 },
      { id, location: { latitude, longitude: -72.5 }, ...changes },
    );
    await site.server.api().post('/api/v1/bridges').send(bridge).expect(201);
  }
}

const drawn = (page: Page) => page.locator('#map:not([aria-busy])').waitFor();

async function openMap(page: Page): Promise<void> {
  await page.goto('/map');
  await drawn(page);
}

/** At zoom 13 and this latitude, 0.01° is 256 × 2¹³ ÷ 36,000 ÷ cos 44.25° pixels. */
async function clickNorthOfCenter(page: Page, hundredths: number): Promise<void> {
  const { width = 0, height = 0 } = (await page.locator('#map').boundingBox()) ?? {};
  await page.locator('#map').click({ position: { x: width / 2, y: height / 2 - 81.3 * hundredths } });
}

async function expectRoute(page: Page, ids: string[]): Promise<void> {
  await seeText(page, new RegExp(`^${ids.length} bridges? on the route`));
  expect(await page.locator('.stops strong').allTextContents()).toEqual(ids);
}

async function sendTrack(page: Page, content: string): Promise<void> {
  await page
    .getByLabel('Track file')
    .setInputFiles({ name: 'trip.gpx', mimeType: 'application/gpx+xml', buffer: Buffer.from(content) });
  await page.getByRole('button', { name: 'Find bridges' }).click();
}

describe('offline', () => {
  const site = useSite();

  test('the map explains why the examples are not on it', async () => {
    const page = await site.signIn('clerk');
    await openMap(page);
    await seeText(page, 'No bridge has a location yet');
    await seeText(page, /\d+ bridges have no location/);
    await checkPage(page, 'map-empty');
  });

  describe('with located bridges', () => {
    beforeAll(() => addBridges(site));

    test('a clerk clicks a route together, edits it, saves it and takes it to a permit', async () => {
      const page = await site.signIn('clerk');
      await openMap(page);
      await clickNorthOfCenter(page, -1);
      await expectRoute(page, ['SOUTH']);
      await clickNorthOfCenter(page, 1);
      await page.getByRole('button', { name: 'Add NORTH-2' }).waitFor();
      await page.getByRole('button', { name: 'Add NORTH-1' }).click();
      await expectRoute(page, ['SOUTH', 'NORTH-1']);

      await page.locator('#map').press('Enter');
      await seeText(page.locator('.map-choices'), MARKUP);
      await checkPage(page, 'map-choices');
      await page.keyboard.press('Enter');
      await expectRoute(page, ['SOUTH', 'NORTH-1', 'MID']);
      await page.getByRole('button', { name: 'Move MID earlier' }).click();
      await seeText(page, 'MID is now bridge 2.');
      await page.getByLabel('Find a bridge').fill('A3246');
      await page.keyboard.press('Enter');
      await seeText(page, 'Not on the map');
      await page.getByLabel('Name to save it under').fill('Valley road');
      await page.getByRole('button', { name: 'Save route' }).click();
      await seeText(page, 'Saved as Valley road.');

      const route = ['SOUTH', 'MID', 'NORTH-1', 'A3246'];
      expect((await site.server.api().get('/api/v1/saved-routes')).body.items).toMatchObject([{ route }]);
      await page.reload();
      await drawn(page);
      expect(await page.locator('.map-stop').allTextContents()).toEqual(['1', '2', '3']);
      await press(page, 'Take the route to a permit');
      await seeText(page, 'New permit');
      await expectRoute(page, route);
    });

    test('a track proposes bridges, and only those confirmed join the route', async () => {
      const page = await site.signIn('clerk');
      await openMap(page);
      await sendTrack(page, '<kml/>');
      await seeText(page, 'This XML is not GPX');
      await sendTrack(
        page,
        gpxTrack([
          [-72.5003, 44.27],
          [-72.5003, 44.23],
        ]),
      );
      await seeText(page, '4 bridges within 300 ft of this 2.8-mile track');
      await seeText(page, 'no location and cannot be found from a track');
      await seeText(page, '78 ft');
      await seeText(page, 'No bridges yet');
      await page.getByRole('checkbox', { name: 'NORTH-2' }).uncheck();
      await page.getByRole('button', { name: 'Add the checked bridges' }).click();
      await expectRoute(page, ['NORTH-1', 'MID', 'SOUTH']);
      await checkPage(page, 'map-track');
    });

    test('a clerk screens a truck, sees the result on the map and starts an annual permit', async () => {
      const page = await site.signIn('clerk');
      await page.goto('/screen');
      await page.getByLabel('Axles', { exact: true }).fill('12,000\nheavy\t15');
      await page.getByLabel("Vehicle's name").fill(MARKUP);
      await page.getByLabel('Category').selectOption('annual-nondivisible');
      await press(page, 'Screen every bridge');
      await seeText(page, /Row 2/);
      await checkPage(page, 'screen-refused');
      await page.getByLabel('Axles', { exact: true }).fill(`12,000\n22,000\t15\n22,000\t4'6"`);
      await press(page, 'Screen every bridge');
      await seeText(page, /It must avoid \d+ of \d+ bridges/);
      await seeText(page.getByRole('row', { name: 'NORTH-2' }), 'The bridge is closed.');
      await seeText(page.getByRole('row', { name: 'MID' }), 'Rated sections');
      await checkPage(page, 'screening');
      const [csv] = await Promise.all([
        page.waitForEvent('download'),
        page.getByText('Download CSV').click(),
      ]);
      expect(readFileSync(await csv.path(), 'utf8')).toContain('NORTH-2,,denied');

      await press(page, 'Show on the map', 'link');
      await drawn(page);
      await page.getByRole('checkbox', { name: 'Approved 2' }).uncheck();
      await clickNorthOfCenter(page, 1);
      await expectRoute(page, ['NORTH-2']);
      await seeText(page.locator('.stops'), 'Denied');
      await checkPage(page, 'map-screening');
      const screened = page.url();
      await page.getByLabel('Color by').selectOption('');
      await press(page, 'Show');
      await seeText(page, 'Postings and closures in force');
      await expectRoute(page, ['NORTH-2']);

      await page.goto(screened);
      await press(page, 'The screening', 'link');
      await press(page, 'Start an annual permit');
      expect(await page.getByLabel('The whole network').isChecked()).toBe(true);
      expect(await page.getByLabel("Vehicle's name").inputValue()).toBe(MARKUP);
      expect(await page.getByLabel('Category').inputValue()).toBe('annual-nondivisible');
      await seeText(page, '56,000 lb');
    });
  });
});

describe('with a tile address', () => {
  const env = { SPANCHECK_MAP_TILE_URL: '', SPANCHECK_MAP_ATTRIBUTION: MARKUP };
  const tiles = createServer((_, response) => response.end(PNG.sync.write(new PNG({ width: 1, height: 1 }))));
  const origin = () => `http://127.0.0.1:${(tiles.address() as AddressInfo).port}`;
  beforeAll(async () => {
    await once(tiles.listen(0, '127.0.0.1'), 'listening');
    env.SPANCHECK_MAP_TILE_URL = `${origin()}/{z}/{x}/{y}.png`;
  });
  afterAll(() => void tiles.close().closeAllConnections());
  const site = useSite(env);

  test('the map asks that host for tiles and nothing else, and credits it as text', async () => {
    const page = await site.signIn('clerk');
    await openMap(page);
    await page.locator('img.leaflet-tile-loaded').first().waitFor();
    await seeText(page, `Tiles: ${MARKUP}`);
    await page.close();
    const noted = site.faults.splice(0).map((fault) => fault.replace(/(\/\d+){3}\.png$/, ''));
    expect(new Set(noted)).toEqual(new Set([`Request to another host: ${origin()}`]));
  });
});
