import type { Page } from 'playwright-core';
import type { IssuedDecision } from '../../../src/decisions/decision-types';
import { permitRequest } from '../../support/permit-requests';
import type { Site } from './site';

export async function issuePermit(site: Site, name: string, changes?: object): Promise<IssuedDecision> {
  return (await site.server.api().post('/api/v1/decisions').send(permitRequest(name, changes)).expect(201))
    .body;
}

/** Presses a button or follows a link that loads another page. */
export async function press(page: Page, name: string, role: 'button' | 'link' = 'button'): Promise<void> {
  const loaded = page.waitForEvent('load');
  await page.locator('main').getByRole(role, { name, exact: true }).click();
  await loaded;
}
