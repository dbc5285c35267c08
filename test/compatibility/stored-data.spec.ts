import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import request from 'supertest';
import { jobDone } from '../support/finish-job';
import { permitRequest } from '../support/permit-requests';
import { ROOT, runJson } from '../support/run-cli';
import { postSignIn } from '../support/sign-in';
import { type SpawnedServer, spawnServer } from '../support/spawn-server';
import { createStorage, type TestStorage } from '../support/test-storage';
import { answerTo, FIXTURES, type Manifest } from './stored-data/fixture';
import { STAND_IN_NAME, writeStandInKey } from './stored-data/stand-in-key';

const TWENTY_YEARS_MS = 20 * 365 * 86_400_000;

describe.each(readdirSync(FIXTURES))('what version %s stored', (version) => {
  const file = (name: string) => join(FIXTURES, version, name);
  const manifest: Manifest = JSON.parse(readFileSync(file('manifest.json'), 'utf8'));
  const { apiKey, cookie, username, password } = manifest.credentials;
  let storage: TestStorage;
  let server: SpawnedServer;
  let env: Record<string, string>;

  /** The processes take their date from the fixture, so today's has no say. */
  async function start(msAfterMaking: number): Promise<void> {
    env = {
      ...storage.env,
      ...manifest.settings,
      NODE_OPTIONS: `--require ${JSON.stringify(join(ROOT, 'test', 'support', 'shift-clock.js'))}`,
      SHIFT_CLOCK_MS: String(Date.parse(manifest.madeAt) + msAfterMaking - Date.now()),
    };
    server = await spawnServer(storage, env);
  }

  beforeAll(async () => {
    storage = await createStorage('sqlite');
    cpSync(file('data'), storage.dataDir, { recursive: true });
    await writeStandInKey(storage.dataDir);
  });
  afterAll(() => storage.remove());

  describe('on the day that it was made', () => {
    beforeAll(() => start(0));
    afterAll(() => server?.stop());

    it('reads back with every field, and every letter byte for byte', async () => {
      const answers: Record<string, object> = JSON.parse(
        gunzipSync(readFileSync(file('answers.json.gz'))).toString(),
      );
      expect(Object.keys(answers).filter((path) => /decisions.*letter$/.test(path))).toHaveLength(
        manifest.decisions,
      );
      for (const [path, answer] of Object.entries(answers)) {
        expect({ [path]: await answerTo(server.api(apiKey), path) }).toMatchObject({ [path]: answer });
      }
    });

    it('keeps its passwords and sessions', async () => {
      expect(server.credential).toBeUndefined();
      await postSignIn(server.url, { username, password }).expect(303);
      await request(server.url).get('/api/v1/me').set('Cookie', cookie).expect(200);
    });

    it('shows its permits and bridges as pages', async () => {
      for (const list of ['decisions', 'bridges']) {
        for (const { id } of (await server.api(apiKey).get(`/api/v1/${list}`)).body.items) {
          const page = `/${list === 'decisions' ? 'permits' : list}/${encodeURIComponent(id)}`;
          await request(server.url).get(page).set('Cookie', cookie).expect(200);
        }
      }
    });

    it('runs the job that was waiting', () => jobDone(server.api(apiKey), manifest.queuedJob));

    it('replays every decision unchanged', () => {
      expect(runJson(['replay'], env)).toEqual(
        expect.objectContaining({ replayed: manifest.decisions, differing: [] }),
      );
    });
  });

  describe('after its permits and certificate have expired', () => {
    beforeAll(() => start(TWENTY_YEARS_MS));
    afterAll(() => server?.stop());

    it('still verifies its letter', async () => {
      const number = manifest.letterNumber;
      expect(runJson(['verify', file('letter.pdf')], env)).toMatchObject({ valid: true, number });
      const check = await request(server.url)
        .post('/api/public/letter-checks')
        .attach('letter', file('letter.pdf'));
      expect(check.body).toMatchObject({
        valid: true,
        inForce: false,
        permit: { number, status: 'expired' },
      });
    });

    it('goes on issuing, with its numbering, wording and key file', async () => {
      const api = server.api(apiKey);
      const application = permitRequest('Example Hauling', {
        vehicle: 'SU7',
        category: 'special-hauling',
        route: ['STRONG'],
      });
      const { number, letterUrl } = (await api.post('/api/v1/decisions').send(application).expect(201)).body;
      expect(Number(number.split('-')[1])).toBeGreaterThan(manifest.decisions);
      const letter = join(storage.dataDir, 'new.pdf');
      writeFileSync(letter, (await api.get(letterUrl).responseType('blob')).body);
      expect(runJson(['verify', letter], env)).toMatchObject({
        title: expect.stringContaining('Permit of Example Permit Office'),
        signer: { name: STAND_IN_NAME },
      });
    });

    it('has an unbroken audit chain', () => {
      const { valid, entries, warnings } = runJson(['audit', 'verify'], env);
      expect({ valid, warnings }).toEqual({ valid: true, warnings: [] });
      expect(entries).toBeGreaterThan(manifest.auditEntries);
    });
  });
});
