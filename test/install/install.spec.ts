import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import request from 'supertest';
import { finishJob } from '../support/finish-job';
import { LIBRARY_EXAMPLE } from '../support/library-example';
import { permitRequest } from '../support/permit-requests';
import { ROOT, scratchFolder } from '../support/run-cli';
import { type SpawnedServer, spawnServer } from '../support/spawn-server';
import { createStorage, type TestStorage } from '../support/test-storage';
import { type Installation, installationsIn, run } from './installations';

const INSTALL_MS = 900_000;
const { clone, tarball, fromTarball, fromGit, globalFromGit } = installationsIn(scratchFolder());

describe.each([
  ['a clone without development tools', clone],
  ['the tarball', fromTarball],
  ['a git URL', fromGit],
  ['a git URL, globally', globalFromGit],
])('the service from %s', (_name, install) => {
  let installation: Installation;
  let storage: TestStorage;
  let server: SpawnedServer;

  beforeAll(async () => {
    installation = install();
    storage = await createStorage('sqlite');
    server = await spawnServer(storage, { SPANCHECK_LOG_LEVEL: 'info' }, installation.start);
  }, INSTALL_MS);

  afterAll(async () => {
    // Under `npm start` the server is not the child itself, but its log names it.
    const logged = /"pid":(\d+)/.exec(server?.stderr() ?? '');
    if (logged) process.kill(Number(logged[1]));
    await (logged ? server.exited : server?.stop());
    await storage?.remove();
  });

  it('issues a signed decision that verifies', async () => {
    const decision = (
      await server.api().post('/api/v1/decisions').send(permitRequest('Example Hauling')).expect(201)
    ).body;
    const letter = join(storage.dataDir, 'letter.pdf');
    writeFileSync(letter, (await server.api().get(decision.letterUrl).responseType('blob').expect(200)).body);
    const verified = run(
      installation.folder,
      [...installation.command, 'verify', letter, '--json'],
      storage.env,
    );
    expect(JSON.parse(verified)).toMatchObject({
      valid: true,
      number: decision.number,
      record: { outcome: 'approved' },
    });
  });

  it('serves a page with its scripts, styles and fonts', async () => {
    const { text } = await request(server.url).get('/sign-in').expect(200);
    expect(text).toContain('Sign in');
    const assets = [...text.matchAll(/"(\/assets\/[^"]+)"/g)].map(([, path]) => path);
    for (const kind of ['.css', '.js']) expect(assets).toContainEqual(expect.stringContaining(kind));
    for (const path of [
      ...assets,
      '/assets/uswds/fonts/source-sans-pro/sourcesanspro-regular-webfont.woff2',
    ]) {
      await request(server.url).get(path).expect(200);
    }
  });

  it('runs a job on a thread', async () => {
    const api = server.api();
    const id = await finishJob(
      api,
      api.post('/api/v1/screenings').send({ vehicle: 'SU7', category: 'annual-divisible' }),
    );
    expect((await api.get(`/api/v1/screenings/${id}/bridges?show=all`).expect(200)).body.total).toBe(60);
  });
});

describe.each([
  ['the tarball', fromTarball],
  ['a git URL', fromGit],
])('the library from %s', (_name, install) => {
  it(
    'compiles strictly with no other types, and runs as CommonJS and as an ES module',
    () => {
      const { folder } = install();
      const compilerOptions = {
        strict: true,
        module: 'node16',
        target: 'es2022',
        lib: ['es2022'],
        types: [],
        skipLibCheck: false,
      };
      const files = {
        'example.cts': LIBRARY_EXAMPLE.source,
        'example.mts': LIBRARY_EXAMPLE.source,
        'console.d.ts': 'declare const console: { log(...values: unknown[]): void };',
        'misuse.mts': "import { rateBridge } from 'spancheck';\n// @ts-expect-error\nrateBridge({ id: 1 });",
      };
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
      writeFileSync(
        join(folder, 'tsconfig.json'),
        JSON.stringify({ compilerOptions, files: Object.keys(files) }),
      );
      run(folder, [process.execPath, require.resolve('typescript/bin/tsc')]);
      for (const program of ['example.cjs', 'example.mjs']) {
        expect(run(folder, [process.execPath, program])).toBe(LIBRARY_EXAMPLE.output);
      }
    },
    INSTALL_MS,
  );
});

describe('the package', () => {
  it(
    'holds no source, test or state',
    () => {
      const own = tarball().paths.filter((path) => !path.startsWith('node_modules/commander/'));
      const needed =
        /^((bin|dist|docs|examples|templates)\/|(package\.json|README\.md|\.env\.example|scripts\/prepare\.js)$)/;
      expect(own.filter((path) => !needed.test(path))).toEqual([]);
      expect(own.filter((path) => /\.spec\.|\.map$|(?<!\.d)\.ts$|\.(pem|p12|sqlite)$/.test(path))).toEqual(
        [],
      );
      expect(statSync(tarball().file).size).toBeLessThan(5 * 2 ** 20);
    },
    INSTALL_MS,
  );

  it(
    'carries a license beside the files of other packages',
    () => {
      const { paths } = tarball();
      const folders = new Set(
        paths.flatMap((path) => /^(dist\/public|node_modules)\/[^/]+\//.exec(path)?.[0] ?? []),
      );
      folders.delete('dist/public/scripts/');
      expect(folders).toContain('dist/public/uswds/');
      expect(
        [...folders].filter((folder) => !paths.some((path) => path.startsWith(`${folder}LICENSE`))),
      ).toEqual([]);
    },
    INSTALL_MS,
  );

  it(
    'leaves no development tool in a clone, and is not built again for each npx',
    () => {
      const { folder, command } = clone();
      const builtAt = () => statSync(join(folder, 'dist', 'cli', 'main.js')).mtimeMs;
      const before = builtAt();
      expect(run(folder, [...command, '--help'])).toContain('Usage: spancheck');
      expect(builtAt()).toBe(before);
      expect(existsSync(join(folder, 'node_modules', 'typescript'))).toBe(false);
    },
    INSTALL_MS,
  );

  it('locks versions and no download addresses', () => {
    expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
  });
});
