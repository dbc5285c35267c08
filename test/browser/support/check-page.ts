import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AxeResults } from 'axe-core';
import type { Locator, Page } from 'playwright-core';

export const LAPTOP = { width: 1280, height: 900 };
export const PHONE = { width: 390, height: 844 };

/** A name that would run a script, and show in bold, if a page took it for markup. */
export const MARKUP = `<b id="injected">Example</b> <img src=x onerror=alert(1)> "Hauling" & Co`;

const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');
const AXE_OPTIONS = {
  runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'],
  resultTypes: ['violations'],
  preload: false,
};

async function faultsOn(page: Page): Promise<string[]> {
  const violations = await page.evaluate<AxeResults['violations']>(
    `axe.run(${JSON.stringify(AXE_OPTIONS)}).then((results) => results.violations)`,
  );
  const faults = violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 5).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)}\n${failureSummary}`),
  );
  if (await page.evaluate('document.documentElement.scrollWidth > innerWidth'))
    faults.push('It scrolls sideways.');
  if (await page.locator('#injected').count()) faults.push('A name became markup.');
  const [unset] =
    /.{0,30}(\bundefined\b|\bNaN\b|\[object Object\]).{0,30}/.exec(await page.innerText('body')) ?? [];
  return unset ? [...faults, `A value is missing: ${unset}`] : faults;
}

/** Checks WCAG 2.1 AA on a phone and a laptop. With SCREENSHOT_DIR set, it saves a picture of each. */
export async function checkPage(page: Page, name: string): Promise<void> {
  await page.waitForLoadState();
  await page.evaluate(`${AXE}; document.fonts.ready.then(() => true)`);
  const faults: string[] = [];
  for (const size of [PHONE, LAPTOP]) {
    await page.setViewportSize(size);
    const folder = process.env.SCREENSHOT_DIR;
    if (folder) await page.screenshot({ path: join(folder, `${name}-${size.width}.png`), fullPage: true });
    faults.push(...(await faultsOn(page)).map((fault) => `${name} at ${size.width} px: ${fault}`));
  }
  expect(faults).toEqual([]);
}

/** Waits until the text is shown in the main part of a page, or in a locator. */
export async function seeText(within: Page | Locator, text: string | RegExp): Promise<void> {
  const scope = 'goto' in within ? within.locator('main') : within;
  await scope.getByText(text).filter({ visible: true }).first().waitFor();
}
