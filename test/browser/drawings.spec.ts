import examples from '../../examples/drawings.json';
import { checkPage, MARKUP, seeText } from './support/check-page';
import { press } from './support/permits';
import { useSite } from './support/site';

const site = useSite({ SPANCHECK_EXAMPLES: 'false' });

it('rates a bridge from its drawings, asks for a resistance outside the formulas, and saves it', async () => {
  const page = await site.signIn('engineer');
  await page.goto('/drawings/new?kind=prestressed');
  await checkPage(page, 'drawing-blank');
  await press(page, 'Steel girders', 'link');
  await page.getByLabel('Bridge number').fill('S 65');
  await page.getByLabel('Name').fill(MARKUP);
  const { kind, continuous, composite, ...numbers } = examples.bridges[0].drawing;
  for (const [key, value] of Object.entries({ ...numbers, overhang: `2'6"`, topUnbracedLength: 20 })) {
    await page.locator(`[name="drawing.${key}"]`).fill(String(value));
  }
  await press(page, 'Compute');
  await seeText(page, 'unbraced for 20 ft');
  expect(await page.getByLabel('Overhang').inputValue()).toBe(`2'6"`);
  await checkPage(page, 'drawing-refused');

  await page.getByText('Shear connectors make').click();
  await press(page, 'Compute');
  await page.getByText(/^Interior girder: \d+ sections/).click();
  // 0.58 × 50 ksi × 34 in × 0.625 in is 616.25 kip.
  expect(await page.locator('details[open]').innerText()).toMatch(/616\.[23]/);
  await checkPage(page, 'drawing-computed');

  await press(page, 'Save');
  await seeText(page, 'Sections computed from drawings');
  await checkPage(page, 'drawing-bridge');
  await press(page, 'Edit drawings', 'link');
  await page.getByLabel('Web loss').fill('5');
  await press(page, 'Save');
  await seeText(page, 'Version 2 is saved');
});
