import { checkPage, MARKUP, seeText } from './support/check-page';
import { press } from './support/permits';
import { useSite } from './support/site';

const site = useSite();
const stored = async (path: string) => (await site.server.api().get(`/api/v1/${path}`).expect(200)).body;

it('an administrator raises a load factor after seeing which postings would change', async () => {
  const page = await site.signIn('administrator');
  await page.goto('/admin/rules');
  await press(page, 'Legal trucks, several lanes', 'link');
  await page.getByLabel('Point 2, Factor').first().fill('two');
  await page.getByLabel('Reason').fill(MARKUP);
  await press(page, 'Preview the change');
  await seeText(page, 'Point 2, Factor must be a number');
  await checkPage(page, 'rules-load-factor');

  await page.getByLabel('Point 2, Factor').first().fill('2.1');
  await press(page, 'Preview the change');
  await seeText(page, 'A3390');
  await checkPage(page, 'rules-preview');
  await press(page, 'Edit it again');
  await press(page, 'Preview the change');
  expect((await stored('load-factors/legal')).version).toBe(1);

  await press(page, 'Save the change');
  await seeText(page, 'Saved version 2');
  expect((await stored('load-factors/legal/versions')).items[0]).toMatchObject({
    byAdtt: [{ factor: 1.65 }, { adtt: 1000, factor: 2.1 }, { factor: 1.95 }],
    reason: MARKUP,
  });
});

it('an administrator schedules a legal truck and retires a category', async () => {
  const page = await site.signIn('administrator');
  await page.goto('/admin/rules');
  await press(page, 'Add a legal truck', 'link');
  await page.getByLabel('Name').fill(MARKUP);
  await page.getByLabel('Axle 1, Weight').fill('12');
  await page.getByLabel('Axle 3, Weight').fill('20');
  await page.getByLabel('Axle 3, Spacing').fill('14');
  await page.getByLabel('Load factor on several lanes').selectOption('legal');
  await page.getByLabel('Load factor on a one-lane bridge').selectOption('legal-one-lane');
  await page.getByLabel('Takes effect on').fill('2099-01-01');
  await checkPage(page, 'rules-legal-truck');
  await press(page, 'Preview the change');
  await press(page, 'Save the change');
  expect((await stored('legal-trucks?on=2099-01-01')).items.at(-1).axles).toEqual([
    { weight: 12, spacing: 0 },
    { weight: 20, spacing: 14 },
  ]);

  await press(page, 'Annual, divisible load', 'link');
  await checkPage(page, 'rules-category');
  await press(page, 'Preview the change');
  await press(page, 'Edit it again');
  await press(page, 'Preview retiring it');
  await seeText(page, 'No posting would change');
  await press(page, 'Save the change');
  await seeText(page, 'Still to take effect');
  await checkPage(page, 'rules');
  expect((await stored('permit-categories')).total).toBe(3);
});

it("an administrator adopts an engineer's proposal", async () => {
  const definition = {
    key: 'legal',
    name: 'Legal trucks, several lanes',
    byAdtt: [{ adtt: 1000, factor: 1.5 }],
  };
  const proposal = {
    title: MARKUP,
    reason: 'Lighter trucks',
    source: '/calibration',
    changes: [{ kind: 'load-factor', definition }],
  };
  const { id } = (await site.server.api().post('/api/v1/rule-proposals').send(proposal).expect(201)).body;

  const engineer = await site.signIn('engineer');
  await engineer.goto(`/admin/rules/proposals/${id}`);
  await press(engineer, 'Preview the postings');
  expect(await engineer.getByRole('button', { name: 'Adopt the proposal' }).count()).toBe(0);

  const page = await site.signIn('administrator');
  await page.goto('/admin/rules');
  await page.locator(`a[href$="${id}"]`).click();
  await page.waitForURL(`**/${id}`);
  await press(page, 'Decline the proposal');
  await seeText(page, 'Reason is required');
  await checkPage(page, 'rules-proposal');
  await press(page, 'Preview the postings');
  await press(page, 'Adopt the proposal');
  await seeText(page, 'Adopted');
  expect(await stored('load-factors/legal')).toMatchObject(definition);
});
