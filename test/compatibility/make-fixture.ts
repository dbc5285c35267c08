import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import Sqlite from 'libsql';
import { version } from '../../package.json';
import { runJson } from '../support/run-cli';
import { cookieFrom, postSignIn } from '../support/sign-in';
import { type SpawnedServer, spawnServer } from '../support/spawn-server';
import { createStorage, type TestStorage } from '../support/test-storage';
import { ServiceFiller } from './stored-data/fill-service';
import { answerTo, type Credentials, FIXTURES, type Manifest } from './stored-data/fixture';

const SETTINGS = { SPANCHECK_EXAMPLES: 'false', SPANCHECK_PUBLIC_URL: 'https://permits.example.gov' };
const WORDING = '[title.approved] Permit of {{ agency }}\n';

async function signIn(server: SpawnedServer): Promise<Credentials> {
  const clerk = { username: 'clerk', password: 'only for this fixture' };
  await server
    .api()
    .post('/api/v1/accounts')
    .send({ ...clerk, name: 'Clerk One', roles: ['clerk'] })
    .expect(201);
  const cookie = cookieFrom(await postSignIn(server.url, clerk).expect(303));
  // A failed attempt leaves a rate counter.
  await postSignIn(server.url, { username: 'nobody', password: 'not the password' });
  return { ...clerk, apiKey: server.credential!.apiKey, cookie };
}

/** One file with no log beside it. A table left empty would hold no later version to anything. */
function copyDatabase(from: string, to: string): void {
  const database = new Sqlite(from);
  const tables = database.prepare("SELECT name FROM sqlite_master WHERE type = 'table'").all([]) as {
    name: string;
  }[];
  const empty = tables.filter(
    ({ name }) => database.prepare(`SELECT 1 FROM "${name}" LIMIT 1`).all([]).length === 0,
  );
  if (empty.length > 0)
    throw new Error(`fill-service.ts puts nothing in: ${empty.map(({ name }) => name).join(', ')}`);
  database.prepare('VACUUM INTO ?').run([to]);
  database.close();
}

async function make(storage: TestStorage, folder: string): Promise<void> {
  mkdirSync(join(storage.dataDir, 'templates', 'letters'), { recursive: true });
  writeFileSync(join(storage.dataDir, 'templates', 'letters', 'decision.txt'), WORDING);
  let server = await spawnServer(storage, SETTINGS);
  try {
    const credentials = await signIn(server);
    const filler = new ServiceFiller(server.api());
    const letterNumber = await filler.fill();
    await server.stop();

    server = await spawnServer(storage, { ...SETTINGS, SPANCHECK_RUN_JOBS: 'false' });
    const api = server.api(credentials.apiKey);
    const screening = { vehicle: 'SU4', category: 'annual-divisible' };
    const queuedJob = (await api.post('/api/v1/screenings').send(screening).expect(202)).body.id;
    const answers: Record<string, object> = {};
    for (const path of filler.paths) answers[path] = await answerTo(api, path);
    const letter = await api.get(`/api/v1/decisions/${letterNumber}/letter`).responseType('blob').expect(200);
    await server.stop();

    const manifest: Manifest = {
      madeAt: new Date().toISOString(),
      settings: SETTINGS,
      credentials,
      decisions: runJson(['replay'], storage.env).replayed,
      auditEntries: runJson(['audit', 'verify'], storage.env).entries,
      letterNumber,
      queuedJob,
    };
    const data = join(folder, 'data');
    rmSync(folder, { recursive: true, force: true });
    // The private key stays behind: certificates are enough to verify what it signed.
    cpSync(storage.dataDir, data, {
      recursive: true,
      filter: (path) => !/(self-signed|upload-copies|\.sqlite(-\w+)?)$/.test(path),
    });
    copyDatabase(join(storage.dataDir, 'spancheck.sqlite'), join(data, 'spancheck.sqlite'));
    writeFileSync(join(folder, 'letter.pdf'), letter.body);
    writeFileSync(join(folder, 'answers.json.gz'), gzipSync(JSON.stringify(answers)));
    writeFileSync(join(folder, 'manifest.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  } finally {
    await server.stop();
  }
}

/** Makes this version's fixture. `--force` replaces it, for a version that was never released. */
export async function main(args: string[]): Promise<void> {
  const folder = join(FIXTURES, version);
  if (existsSync(folder) && !args.includes('--force')) {
    throw new Error(
      `${folder} exists, and a released version's fixture is never made again. Raise the version first.`,
    );
  }
  const storage = await createStorage('sqlite');
  await make(storage, folder).finally(() => storage.remove());
  console.log(`Wrote ${folder}`);
}
