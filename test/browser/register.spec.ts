import { OVERLOAD, STRONG_BRIDGES, WEAK_BRIDGE } from '../support/permit-requests';
import { checkPage, MARKUP, seeText } from './support/check-page';
import { issuePermit, press } from './support/permits';
import { PASSWORD, useSite } from './support/site';

const site = useSite();

const stored = async (id: string) => (await site.server.api().get(`/api/v1/decisions/${id}`)).body;
const TO_REVIEW = { route: [...STRONG_BRIDGES, WEAK_BRIDGE, 'A6447'] };

test('a clerk searches, copies, amends and revokes', async () => {
  const first = await issuePermit(site, 'Example Cranes', {
    load: MARKUP,
    vehicle: { ...OVERLOAD, name: MARKUP },
  });
  await issuePermit(site, MARKUP);
  const page = await site.signIn('clerk');
  await page.goto('/permits');
  await checkPage(page, 'register');
  await page.getByLabel('Number, applicant or vehicle').fill('cranes');
  await press(page, 'Search');
  expect(await page.locator('tbody tr').count()).toBe(1);
  await press(page, first.number, 'link');

  await press(page, 'Copy', 'link');
  await press(page, 'Issue');
  const copy = await stored(page.url().split('/').at(-1)!);
  expect(copy.id).not.toBe(first.id);
  expect(copy.application).toEqual(first.application);

  await press(page, 'Amend', 'link');
  await checkPage(page, 'permit-amend');
  await page.getByLabel('Paste bridge numbers').fill('A4560');
  await press(page, 'Issue the amendment');
  await seeText(page, 'A4560');
  expect(await stored(copy.id)).toMatchObject({ status: 'superseded' });

  await press(page, 'Revoke', 'link');
  await press(page, 'Revoke this permit');
  await page.getByRole('link', { name: /Reason/ }).waitFor();
  await checkPage(page, 'permit-revoke');
  await page.getByLabel('Reason').fill(MARKUP);
  await press(page, 'Revoke this permit');
  await seeText(page, `Reason: ${MARKUP}`);
  await checkPage(page, 'permit-revoked');
});

test('a clerk whose session has ended loses nothing, and is warned before an amendment ends a permit', async () => {
  const permit = await issuePermit(site, 'Example Hauling');
  const page = await site.signIn('clerk');
  await page.goto(`/permits/${permit.id}/amend`);
  await page.getByLabel('Address').fill(`${MARKUP}\nŁódź`);
  await page.getByLabel('Paste bridge numbers').fill(WEAK_BRIDGE);
  await page.context().clearCookies();
  await press(page, 'Issue the amendment');
  await seeText(page, 'Your session has ended');
  await checkPage(page, 'session-ended');
  await page.getByLabel('Username').fill('clerk');
  await page.getByLabel('Password').fill(PASSWORD);
  await press(page, 'Sign in');
  await checkPage(page, 'held-form');
  await press(page, 'Send the form');

  await seeText(page, `This amendment would end permit ${permit.number}`);
  expect(await page.getByLabel('Address').inputValue()).toBe(`${MARKUP}\nŁódź`);
  expect(await stored(permit.id)).toMatchObject({ status: 'in-force' });
  await checkPage(page, 'permit-amend-warning');
  await press(page, 'make it a new application');
  await page.getByRole('heading', { name: 'New permit' }).waitFor();
  expect(await page.getByLabel('Address').inputValue()).toContain('Łódź');
  await page.goto(`/permits/${permit.id}/amend`);
  await page.getByLabel('Paste bridge numbers').fill(WEAK_BRIDGE);
  await press(page, 'Check');
  await press(page, 'End the permit and send for review');
  await press(page, permit.number, 'link');
  await seeText(page, 'This one does not permit travel');
  await checkPage(page, 'permit-superseded');
  const { supersededBy } = await stored(permit.id);
  await site.server.api().post(`/api/v1/decisions/${supersededBy.id}/revoke`).send({ reason: 'Withdrawn' });
});

test('a permit over a bridge that has since closed says so, and is listed', async () => {
  const permit = await issuePermit(site, MARKUP, { route: ['A4802'], vehicle: 'SU4' });
  const closure = { kind: 'closure', reason: MARKUP };
  await site.server.api().post('/api/v1/bridges/A4802/restrictions').send(closure).expect(201);
  const page = await site.signIn('clerk');
  await page.goto('/permits/affected');
  await checkPage(page, 'permits-affected');
  await press(page, permit.number, 'link');
  await seeText(page, 'The bridge is closed');
  await checkPage(page, 'permit-affected');
});

test('an engineer approves with a condition, and a second decision does not overwrite it', async () => {
  const permit = await issuePermit(site, MARKUP, TO_REVIEW);
  const [page, late] = [await site.signIn('engineer'), await site.signIn('all')];
  await checkPage(late, 'home');
  await late.goto(`/reviews/${permit.id}`);
  await seeText(page, '1 permit to review');
  await press(page, 'Open the queue', 'link');
  await checkPage(page, 'review-queue');
  await press(page, permit.number, 'link');
  await checkPage(page, 'review');
  expect(await page.getByRole('link', { name: `Refine bridge ${WEAK_BRIDGE}` }).getAttribute('href')).toBe(
    `/bridges/${WEAK_BRIDGE}/refine?permit=${permit.id}`,
  );
  await page.getByText('Approve with conditions').click();
  await page.getByLabel('Reason').fill('Inspected last month.');
  await press(page, 'Record the decision');
  await seeText(page, 'Give at least one condition');
  await page.getByLabel(/^Conditions/).fill('Keep to the centerline.\nCross in daylight.');
  await press(page, 'Record the decision');
  await seeText(page, 'Decided by Engineer One');
  await checkPage(page, 'permit-reviewed');

  await late.getByText('Deny', { exact: true }).click();
  await late.getByLabel('Reason').fill('Too heavy.');
  await press(late, 'Record the decision');
  await seeText(late, 'your decision was not recorded');
  await checkPage(late, 'review-too-late');
  expect(await stored((await stored(permit.id)).supersededBy.id)).toMatchObject({
    status: 'in-force',
    review: { engineer: 'Engineer One', conditions: ['Keep to the centerline.', 'Cross in daylight.'] },
  });
});

test('a permit over a bridge that has since closed can only be denied', async () => {
  const permit = await issuePermit(site, 'Example Hauling', TO_REVIEW);
  const closure = { kind: 'closure', reason: 'Struck by a vehicle' };
  await site.server.api().post('/api/v1/bridges/A6447/restrictions').send(closure).expect(201);
  const page = await site.signIn('engineer');
  await page.goto(`/reviews/${permit.id}`);
  await seeText(page, 'This cannot be approved');
  expect(await page.getByRole('radio', { disabled: false }).count()).toBe(1);
  await checkPage(page, 'review-closed');
  await page.getByText('Deny', { exact: true }).click();
  await page.getByLabel('Reason').fill('The bridge is closed.');
  await press(page, 'Record the decision');
  await seeText(page, "Denied, by an engineer's decision");
});

test('the public sees the status of a permit and checks its letter', async () => {
  const permit = await issuePermit(site, MARKUP);
  const pdf: Buffer = (
    await site.server.api().get(`/api/v1/decisions/${permit.id}/letter`).responseType('blob')
  ).body;
  const page = await site.visit();
  const upload = async (buffer: Buffer) => {
    await page
      .getByLabel('Letter (PDF)')
      .setInputFiles({ name: 'letter.pdf', mimeType: 'application/pdf', buffer });
    await press(page, 'Check the letter');
  };
  await page.goto(permit.verifyUrl);
  await page.getByRole('heading', { name: 'In force' }).waitFor();
  await checkPage(page, 'public-status');

  const altered = Buffer.from(pdf);
  altered[2000] ^= 1;
  await upload(altered);
  await seeText(page, 'This letter is not valid');
  await checkPage(page, 'public-altered');

  await site.server.api().post(`/api/v1/decisions/${permit.id}/revoke`).send({ reason: 'Fee unpaid' });
  await upload(pdf);
  await seeText(page, 'The file is genuine');
  await page.getByRole('heading', { name: 'Revoked' }).waitFor();
  expect(await page.content()).not.toContain('Fee unpaid');

  expect((await page.goto(`/check/${permit.number}`))?.status()).toBe(404);
  await checkPage(page, 'public-unknown');
});

test('the menu works on a phone, holds only what the role may use, and errors are pages', async () => {
  const page = await site.signIn('clerk');
  expect(await page.locator('a[href="/reviews"], a[href^="/admin"]').count()).toBe(0);
  expect((await page.goto('/reviews'))?.status()).toBe(403);
  await checkPage(page, 'error-403');
  expect((await page.goto('/no-such-page'))?.status()).toBe(404);
  await seeText(page, 'Page not found');
  await page.setViewportSize({ width: 390, height: 844 });
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('button', { name: 'Permits' }).click();
  await page.getByRole('link', { name: 'Permit register' }).click();
  await page.waitForURL('/permits');
});
