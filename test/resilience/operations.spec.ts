import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import request from 'supertest';
import { cookieFrom, csrfTokenIn, postSignIn } from '../support/sign-in';
import type { SpawnedServer } from '../support/spawn-server';
import { DATABASE_KINDS, queryPostgres, type TestStorage } from '../support/test-storage';
import { issue } from './issuing';
import { useSandbox } from './sandbox';

describe.each(DATABASE_KINDS)('a server on %s', (kind) => {
  const { storage, serve, run } = useSandbox();
  let place: TestStorage;
  let server: SpawnedServer;

  beforeAll(async () => {
    place = await storage(kind);
    server = await serve(place, { SPANCHECK_LOG_LEVEL: 'debug' });
  });

  it('starts on loopback, with a credential that can do everything', async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect((await server.api().get('/api/v1/me')).body.roles).toEqual(['clerk', 'engineer', 'administrator']);
    await issue(server.api());
    await server
      .api()
      .get('/metrics')
      .expect(200, /process_resident_memory_bytes \d+/);
    if (kind === 'sqlite') expect(statSync(join(place.dataDir, 'spancheck.sqlite')).mode & 0o777).toBe(0o600);
  });

  it('logs JSON lines with no secret in them', async () => {
    const { password, apiKey } = server.credential!;
    const cookie = cookieFrom(await postSignIn(server.url, server.credential!).expect(303));
    await request(server.url)
      .get(`/check/a-letter-token?key=${apiKey}`)
      .set({ Cookie: cookie, 'X-Request-Id': 'traced-request' });
    await server.waitFor(/traced-request.*\n/);
    const lines = server
      .stderr()
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines).toContainEqual(
      expect.objectContaining({ level: 'info', method: 'POST', route: '/sign-in', status: 303 }),
    );
    for (const secret of [password, apiKey, cookie.split('=')[1], 'a-letter-token'])
      expect(server.stderr()).not.toContain(secret);
  });

  it('says so when its port is taken', async () => {
    const second = await run(['serve', '--port', new URL(server.url).port], place);
    expect(second).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('another program is using that port'),
    });
  });

  it('lets a locked-out administrator back in from the command line', async () => {
    for (let i = 0; i < 5; i++)
      await postSignIn(server.url, { username: 'admin', password: 'forgotten' }).expect(400);
    await postSignIn(server.url, server.credential!).expect(429);
    const { stdout } = await run(['accounts', 'reset-password', 'admin', '--json'], place);
    await postSignIn(server.url, { username: 'admin', password: JSON.parse(stdout).password }).expect(303);
    expect(await run(['accounts', 'add', 'second', '--roles', 'owner'], place)).toMatchObject({ status: 2 });
  });

  it('answers the request in hand before it stops, and shows no credential at the next start', async () => {
    const headers = {
      'X-API-Key': server.credential!.apiKey,
      'Content-Type': 'application/json',
      Expect: '100-continue',
    };
    const slow = httpRequest(`${server.url}/api/v1/api-keys`, { method: 'POST', headers });
    await once(slow, 'continue');
    server.child.kill('SIGTERM');
    await server.waitFor(/Stopping/);
    const [response] = await once(slow.end(JSON.stringify({ name: 'Last', roles: [] })), 'response');
    expect(response.resume().statusCode).toBe(201);
    expect(await server.exited).toBe(0);

    const again = await serve(place);
    expect(again.stdout()).toBe(`Spancheck is listening on ${again.url}\n`);
    await again
      .api(server.credential!.apiKey)
      .get('/api/v1/api-keys')
      .expect(200, /"Last"/);
    await again.stop();
  });

  it("warns of an agency's certificate that is about to expire, and its audit log outlives the change of key", async () => {
    const openssl = (line: string) =>
      execFileSync('openssl', line.split(' '), { cwd: place.dataDir, stdio: 'pipe' });
    openssl(
      'req -x509 -newkey rsa:2048 -nodes -days 10 -subj /CN=Example -keyout key.pem -out certificate.pem',
    );
    openssl('pkcs12 -export -inkey key.pem -in certificate.pem -passout pass:secret -out agency.p12');
    const expiring = await serve(place, {
      SPANCHECK_SIGNING_P12: 'agency.p12',
      SPANCHECK_SIGNING_P12_PASSWORD: 'secret',
    });
    const api = expiring.api(server.credential!.apiKey);
    await expiring.waitFor(/"level":"warn".*within 10 days/);
    await api.get('/ready').expect(200, /within 10 days/);
    await api.get('/admin/accounts').expect(200, /within 10 days/);
    const [, seconds] = /^spancheck_signing_certificate_expiry_timestamp_seconds (\d+)/m.exec(
      (await api.get('/metrics')).text,
    )!;
    expect((Number(seconds) - Date.now() / 1000) / 86_400).toBeCloseTo(10, 1);
    await issue(api);
    expect(await run(['audit', 'verify'], place)).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('servers started together on one empty PostgreSQL database', () => {
  const { storage, serve, run } = useSandbox();
  let place: TestStorage;
  let servers: SpawnedServer[];
  let credential: NonNullable<SpawnedServer['credential']>;

  beforeAll(async () => {
    place = await storage('postgres');
    servers = await Promise.all([0, 1].map(() => serve(place, { SPANCHECK_RATE_LIMIT: '30' })));
    credential = servers.find((server) => server.credential)!.credential!;
  });

  it('migrate once and make one administrator', async () => {
    expect(servers.filter((server) => server.credential)).toHaveLength(1);
    expect(
      await queryPostgres('SELECT name FROM migrations GROUP BY name HAVING COUNT(*) > 1', place.databaseUrl),
    ).toEqual([]);
    expect(await run(['audit', 'verify'], place)).toMatchObject({ status: 0, stderr: '' });
  });

  it('are joined by a server with a key of its own, which says so', async () => {
    const apart = await serve(await storage('sqlite'), { DATABASE_URL: place.databaseUrl! });
    await apart.waitFor(/the same keys folder/);
    await apart.stop();
    expect(servers[0].stderr()).not.toContain('the same keys folder');
  });

  it('share a session, to its end', async () => {
    const cookie = cookieFrom(await postSignIn(servers[0].url, credential).expect(303));
    const [one, other] = servers.map(({ url }) => request.agent(url).set('Cookie', cookie));
    const _csrf = csrfTokenIn(await one.get('/account').expect(200));
    await other.get('/account').expect(200);
    await other.post('/sign-out').type('form').send({ _csrf }).expect(303);
    await one.get('/api/v1/me').expect(401);
  });

  it('share the limit on wrong passwords', async () => {
    const guess = (i: number) => postSignIn(servers[i % 2].url, { username: 'nobody', password: 'a guess' });
    for (let i = 0; i < 5; i++) await guess(i).expect(400);
    await guess(1).expect(429);
  });

  it('share the limit on requests', async () => {
    const answers = await Promise.all(
      Array.from({ length: 50 }, (_, i) => servers[i % 2].api(credential.apiKey).get('/api/v1/me')),
    );
    expect(answers.filter(({ status }) => status === 200)).toHaveLength(30);
    expect(answers.filter(({ status }) => status === 429)).toHaveLength(20);
  });

  it('are alive but not ready while the database turns them away', async () => {
    const name = new URL(place.databaseUrl!).pathname.slice(1);
    const probe = request(servers[0].url);
    await queryPostgres(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
    await queryPostgres(
      `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`,
    );
    await probe.get('/ready').expect(503);
    await probe.get('/health').expect(200);
    await queryPostgres(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
    await probe.get('/ready').expect(200);
  });
});
