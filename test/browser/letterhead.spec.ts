import { PNG } from 'pngjs';
import { checkPage, MARKUP, seeText } from './support/check-page';
import { press } from './support/permits';
import { useSite } from './support/site';

const site = useSite();

it('an administrator sets the letterhead and its logo', async () => {
  const page = await site.signIn('administrator');
  const upload = (buffer: Buffer) =>
    page.getByLabel('Logo or seal').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer });
  await page.goto('/admin/letterhead');
  await page.getByLabel('Agency name').fill(MARKUP);
  await page.getByLabel('Address').fill('1 Main Street\nExample City');
  await upload(Buffer.from('not an image'));
  await press(page, 'Save letterhead');
  await seeText(page, 'Choose a PNG or JPEG image.');
  expect(await page.getByLabel('Agency name').inputValue()).toBe(MARKUP);
  await checkPage(page, 'letterhead-refused');

  const logo = new PNG({ width: 60, height: 60 });
  logo.data.fill(160);
  await upload(PNG.sync.write(logo));
  await press(page, 'Save letterhead');
  await seeText(page, 'New letters will carry this letterhead.');
  await page.getByAltText('The agency’s logo').waitFor();
  await checkPage(page, 'letterhead');
  const { body } = await site.server.api().get('/api/v1/letterhead');
  expect(body).toMatchObject({ agencyName: MARKUP, address: '1 Main Street\nExample City', version: 1 });
});
