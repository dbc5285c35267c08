import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContext, chromium, type Page } from 'playwright-core';
import { ROLES } from '../../../src/accounts/actor';
import { type SpawnedServer, spawnServer } from '../../support/spawn-server';
import type { Who } from '../../support/test-app';
import { createStorage, type TestStorage } from '../../support/test-storage';
import { LAPTOP } from './check-page';

const NAMES: Record<Who, string> = {
  clerk: 'Clerk One',
  engineer: 'Engineer One',
  administrator: 'Administrator One',
  all: 'Supervisor One',
};
export const PASSWORD = 'a long phrase for the journeys';
// No other host can be reached, so a request for one is noted and goes nowhere.
const BROWSER_OPTIONS = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-gpu'];

type Cookies = Awaited<ReturnType<BrowserContext['cookies']>>;

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.CHROMIUM_PATH ?? paths.find((path) => existsSync(path));
  if (!found) throw new Error('The browser tests need chromium on the PATH, or CHROMIUM_PATH.');
  return found;
}

/** The built server after a first start, and a browser that notes whatever goes wrong in it. */
export class Site {
  server!: SpawnedServer;
  storage!: TestStorage;
  /** Script errors, policy violations, dialogs, missing files, server faults and requests to other hosts. */
  readonly faults: string[] = [];
  private browser!: Browser;
  private readonly cookies = new Map<Who, Cookies>();

  async start(env: Record<string, string>): Promise<void> {
    this.storage = await createStorage();
    this.server = await spawnServer(this.storage, env);
    this.browser = await chromium.launch({ executablePath: findChromium(), args: BROWSER_OPTIONS });
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    await this.server?.stop();
    await this.storage?.remove();
  }

  /** A page of someone who is not signed in. */
  async visit(): Promise<Page> {
    const { url: baseURL } = this.server;
    const context = await this.browser.newContext({ baseURL, viewport: LAPTOP });
    context.setDefaultTimeout(30_000);
    context.on('request', (request) => {
      const { origin, protocol, href } = new URL(request.url());
      if (origin !== baseURL && protocol !== 'data:') this.faults.push(`Request to another host: ${href}`);
    });
    context.on('weberror', (error) => this.faults.push(`Script error: ${error.error().stack}`));
    context.on('dialog', (dialog) => {
      this.faults.push(`Dialog: ${dialog.message()}`);
      void dialog.dismiss();
    });
    context.on('console', (message) => {
      // The browser logs each refused form too, so statuses are judged by the response.
      const isStatus = /responded with a status of|Response Status Error Code/.test(message.text());
      if (message.type() === 'error' && !isStatus) this.faults.push(`Console: ${message.text()}`);
    });
    context.on('response', (response) => {
      const least = response.url().includes('/assets/') ? 400 : 500;
      if (response.status() < least) return;
      this.faults.push(`${response.status()} from ${response.url()}\n${this.server.stderr().slice(-1500)}`);
    });
    return context.newPage();
  }

  /** The home page of an account with that role. It is made, and signs in by the form, on first use. */
  async signIn(who: Who): Promise<Page> {
    const page = await this.visit();
    const known = this.cookies.get(who);
    if (known) {
      await page.context().addCookies(known);
      await page.goto('/');
      return page;
    }
    const account = {
      username: who,
      name: NAMES[who],
      roles: who === 'all' ? ROLES : [who],
      password: PASSWORD,
    };
    await this.server.api().post('/api/v1/accounts').send(account).expect(201);
    await page.goto('/sign-in');
    await page.fill('[name=username]', who);
    await page.fill('[name=password]', PASSWORD);
    await page.press('[name=password]', 'Enter');
    await page.waitForURL('/');
    this.cookies.set(who, await page.context().cookies());
    return page;
  }

  async closePages(): Promise<void> {
    for (const context of this.browser?.contexts() ?? []) await context.close();
  }
}

/** A site for the tests of the calling file. Each test fails if the browser noted a fault during it. */
export function useSite(env: Record<string, string> = {}): Site {
  const site = new Site();
  beforeAll(() => site.start(env));
  afterEach(async () => {
    await site.closePages();
    expect(site.faults.splice(0)).toEqual([]);
  });
  afterAll(() => site.stop());
  return site;
}
