import type { Page } from 'playwright-core';
import { checkPage, MARKUP, seeText } from './support/check-page';
import { press } from './support/permits';
import { useSite } from './support/site';

const site = useSite();

const secretOn = (page: Page) => page.locator('.secret').innerText();

async function signIn(page: Page, username: string, password: string) {
  await page.getByLabel('Username').fill(username);
  await page.getByLabel('Password').fill(password);
  await press(page, 'Sign in');
}

it("takes the first start's password, changes it and signs out", async () => {
  const { username, password } = site.server.credential!;
  const page = await site.visit();
  await page.goto('/account');
  await signIn(page, username, 'not the password');
  await seeText(page, 'The username or the password is not right.');
  await checkPage(page, 'sign-in');
  await signIn(page, username, password);
  await checkPage(page, 'own-account');
  await page.getByLabel('Current password').fill(password);
  await page.getByLabel('New password', { exact: true }).fill('girder camber lantern');
  await page.getByLabel('Repeat the new password').fill('girder camber lantern');
  await press(page, 'Change password');
  await seeText(page, 'Your password is changed');
  await page.getByRole('button', { name: 'Sign out' }).click();
  await seeText(page, 'You are signed out.');
});

it('adds a person, changes their roles, and finds that in the audit log', async () => {
  const page = await site.signIn('administrator');
  await page.goto('/admin/accounts/new');
  await page.getByLabel('Full name').fill(MARKUP);
  await page.getByLabel('Username').fill('clerk.two');
  await press(page, 'Add account');
  await seeText(page, 'Roles must include at least one role');
  expect(await page.getByLabel('Full name').inputValue()).toBe(MARKUP);
  await checkPage(page, 'account-new');
  await page.getByText('Checks trucks').click();
  await press(page, 'Add account');
  await checkPage(page, 'account-password');

  const theirs = await site.visit();
  await theirs.goto('/admin/accounts');
  await signIn(theirs, 'clerk.two', await secretOn(page));
  await seeText(theirs, 'This needs the administrator role.');

  await press(page, 'Accounts', 'link');
  await checkPage(page, 'accounts');
  await press(page, MARKUP, 'link');
  await page.getByText('Reviews permits').click();
  await checkPage(page, 'account-edit');
  await press(page, 'Save');
  await seeText(page, 'Clerk, Engineer');

  await page.goto('/admin/audit');
  await checkPage(page, 'audit');
  await page.getByLabel('Action', { exact: true }).selectOption('account.updated');
  await press(page, 'Search');
  await page.getByRole('link', { name: /^Entry/ }).click();
  await seeText(page, 'clerk, engineer');
  await checkPage(page, 'audit-entry');
  await page.goto('/admin/audit/verification');
  await seeText(page, 'The log is intact');
  await checkPage(page, 'audit-verification');
});

it('makes an API key and revokes it', async () => {
  const page = await site.signIn('administrator');
  await page.goto('/admin/api-keys');
  await page.getByLabel('Name').fill(MARKUP);
  await page.getByText('Checks trucks').click();
  await press(page, 'Make key');
  await checkPage(page, 'api-key');
  const api = site.server.api(await secretOn(page));
  await api.get('/api/v1/bridges').expect(200);
  await press(page, 'API keys', 'link');
  await page.locator('main summary').first().click();
  await checkPage(page, 'api-keys');
  await press(page, 'Revoke this key');
  await api.get('/api/v1/bridges').expect(401);
});
