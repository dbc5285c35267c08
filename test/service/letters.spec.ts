import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { AuditEntry } from '../../src/audit/audit-entry.entity';
import { Database } from '../../src/database/database';
import { parseCertificates } from '../../src/letters/keys/certificate';
import { LettersService } from '../../src/letters/letters.service';
import { verifyLetter } from '../../src/letters/signature/verify-letter';
import { readPdf } from '../support/read-pdf';
import { decisionOver, girderBridge, permitLetter } from '../support/sample-letters';
import { useTestApp } from '../support/test-app';

const app = useTestApp();
const API = '/api/v1/letterhead';
const PAGE = '/admin/letterhead';
const letterhead = {
  agencyName: 'Ponts <b>& Chaussées</b>',
  address: '1 Main Street\nExample City',
  signatoryTitle: 'Chief',
};
const transparentPng = (width: number) => PNG.sync.write(new PNG({ width, height: 20 }));
const render = (number = 'N-1') =>
  app.get(LettersService).render(permitLetter(decisionOver([girderBridge('S1', 6000)]), { number }));
const current = async () => (await app.api.clerk.get(API).expect(200)).body;

it('signs letters side by side that the published certificate verifies', async () => {
  const numbers = ['N-1', 'N-2', 'N-3', 'N-4'];
  const letters = await Promise.all(numbers.map((number) => render(number)));
  const pem = await app.anonymous.get('/api/public/certificate').responseType('blob').expect(200);
  const results = await Promise.all(
    letters.map((pdf) => verifyLetter(pdf, parseCertificates(pem.body, 'agency.pem'))),
  );
  expect(results).toMatchObject(numbers.map((number) => ({ valid: true, number })));
  expect(await app.get(LettersService).verify(letters[0].subarray(1))).toMatchObject({ valid: false });
});

it('puts a saved letterhead on the next letter, and audits it', async () => {
  const { version, agencyName } = await current();
  const logo = transparentPng(40).toString('base64');
  await app.api.clerk.put(API).send(letterhead).expect(403);
  await app.api.administrator
    .put(API)
    .send({ ...letterhead, logo, version })
    .expect(200);
  await app.api.administrator
    .put(API)
    .send({ ...letterhead, version })
    .expect(409);

  const pdf = await render();
  expect((await readPdf(pdf)).text).toMatch(/Ponts <b>& Chaussées<\/b>.*Clerk One, Chief/);
  expect(pdf.includes('/Subtype /Image')).toBe(true);
  const specimen = await app.api.clerk
    .get(`${API}/specimen`)
    .responseType('blob')
    .expect('Content-Type', 'application/pdf');
  expect((await readPdf(specimen.body)).text).toContain('1 Main Street');
  const [entry] = await app
    .get(Database)
    .read((manager) => manager.findBy(AuditEntry, { action: 'letterhead.updated' }));
  expect([JSON.parse(entry.before!).agencyName, JSON.parse(entry.after!).agencyName]).toEqual([
    agencyName,
    letterhead.agencyName,
  ]);
});

it.each([
  ['agencyName', ' '],
  ['address', 'a\nb\nc\nd\ne'],
  ['logo', Buffer.from('<svg/>').toString('base64')],
  ['logo', transparentPng(40).subarray(0, 50).toString('base64')],
  ['logo', transparentPng(2001).toString('base64')],
  ['logo', Buffer.from('ffd8ffe00010', 'hex').toString('base64')],
])('refuses a bad %s (case %#) and stores nothing', async (field, value) => {
  const before = await current();
  const { body } = await app.api.administrator
    .put(API)
    .send({ ...letterhead, [field]: value })
    .expect(400);
  expect(body.errors).toMatchObject([{ field }]);
  expect(await current()).toEqual(before);
});

it('saves from the page, keeps what was typed when refused, and removes the logo', async () => {
  const post = async (fields: object = {}, logo?: Buffer) => {
    const values = { ...letterhead, version: (await current()).version, ...fields };
    const request = app.browser.administrator.post(PAGE).field(values);
    return logo ? request.attach('logo', logo, 'logo.png') : request;
  };
  const refused = await post({ contact: 'Typed here' }, Buffer.alloc(400_000));
  expect([refused.status, refused.text]).toEqual([
    400,
    expect.stringMatching(/larger than 300 KB.*Typed here/s),
  ]);

  expect((await post({}, transparentPng(30))).status).toBe(303);
  expect((await post()).status).toBe(303);
  const { text } = await app.browser.administrator.get(PAGE).expect(200);
  expect(text).toContain('data:image/png;base64,');
  expect(text).not.toContain('<b>& Chaussées');
  await post({ removeLogo: 'true' });
  expect((await current()).logo).toBeNull();
});

it('signs nothing while the agency’s wording is at fault', async () => {
  const folder = join(app.storage.dataDir, 'templates', 'letters');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'decision.txt'), '[title.approved] {{ nmber }}');
  await expect(render()).rejects.toMatchObject({
    status: 503,
    message: expect.stringContaining('decision.txt, row 1'),
  });
  writeFileSync(join(folder, 'decision.txt'), '[title.approved] Hauling Permit');
  expect((await readPdf(await render())).text).toContain('Hauling Permit');
  rmSync(folder, { recursive: true });
});
