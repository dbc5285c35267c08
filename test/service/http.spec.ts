import { Database } from '../../src/database/database';
import { useTestApp } from '../support/test-app';

const app = useTestApp({
  SPANCHECK_MAX_BODY_MB: '0.1',
  SPANCHECK_PUBLIC_RATE_LIMIT: '20',
  SPANCHECK_TRUST_PROXY: 'loopback',
});

const postKey = (body: string) => app.api.administrator.post('/api/v1/api-keys').type('json').send(body);

it('answers probes without credentials', async () => {
  await app.anonymous.get('/health').expect(200, { status: 'ok' });
  await app.anonymous.get('/ready').expect(200, { status: 'ready' });
});

it('describes the API, and no page, in OpenAPI', async () => {
  const { body, text } = await app.anonymous.get('/api/openapi.json').expect(200);
  expect(body.paths['/api/v1/accounts'].post['x-roles']).toEqual(['administrator']);
  expect(body.paths['/health'].get.security).toEqual([]);
  expect(body.paths['/sign-in']).toBeUndefined();
  const referred = [...text.matchAll(/#\/components\/schemas\/(\w+)/g)].map(([, name]) => name);
  expect(referred.filter((name) => !body.components.schemas[name])).toEqual([]);
});

it('lets a page load nothing inline and nothing from another host', async () => {
  const { headers } = await app.anonymous.get('/sign-in').expect(200);
  const sources = headers['content-security-policy']
    .split(';')
    .flatMap((directive) => directive.split(' ').slice(1));
  expect(new Set(sources)).toEqual(new Set(["'self'", "'none'", 'data:']));
  expect(headers).toMatchObject({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
});

it.each([
  ['no credential', () => app.anonymous.get('/api/v1/accounts'), 401, /Authorization: Bearer/],
  ['another role', () => app.api.clerk.get('/api/v1/accounts'), 403, /administrator role/],
  ['an unknown address', () => app.api.clerk.get('/api/v1/nothing'), 404, /nothing/],
  ['broken JSON', () => postKey('{"name":'), 400, /JSON/],
  ['a list for an object', () => postKey('[]'), 400, /JSON object/],
  [
    'an unknown field',
    () => postKey('{"name":"A","roles":[],"role":"clerk"}'),
    400,
    /role: is not a known field/,
  ],
  ['a null character', () => postKey('{"name":"A\\u0000"}'), 400, /name: contains a null/],
  ['a null in the address', () => app.api.all.get('/api/v1/audit?actor=%00'), 400, /null/],
  ['a broken address', () => app.api.all.get('/api/v1/accounts/%E0%A4%A'), 400, /decode/],
  ['deep nesting', () => postKey(`{"name":${'['.repeat(9000)}${']'.repeat(9000)}}`), 400, /nested/],
  ['a page too large', () => app.api.all.get('/api/v1/accounts?pageSize=501'), 400, /pageSize/],
  ['a body too large', () => postKey(JSON.stringify({ name: 'a'.repeat(110_000) })), 413, /104858 bytes/],
])('answers %s with problem details', async (_, send, status, detail) => {
  const { body } = await send()
    .expect(status)
    .expect('Content-Type', /^application\/problem\+json/);
  expect(body).toMatchObject({ type: 'about:blank', status, detail: expect.stringMatching(detail) });
});

it('answers a person with a page', async () => {
  await app.browser.clerk.get('/admin/accounts').expect(403, /<h1>[^]*administrator role/);
  await app.browser.clerk.get('/nothing').expect(404).expect('Content-Type', /html/);
  await app.anonymous.get('/account').set('HX-Request', 'true').expect(401).expect('HX-Redirect', '/sign-in');
});

describe('a multipart form', () => {
  const upload = () => app.anonymous.post('/imports').set('Cookie', app.sessions.engineer.cookie);
  const file = (bytes: number) => Buffer.alloc(bytes, 'a,b\n');

  it.each([20, 500_000])('passes with its token, and its %i bytes arrive whole', async (bytes) => {
    await upload()
      .field('_csrf', app.sessions.engineer.csrfToken)
      .attach('file', file(bytes), 'bridges.csv')
      .expect(303);
    const sizes = await app.get(Database).read((manager) => manager.query('SELECT size FROM uploads'));
    expect(sizes).toContainEqual({ size: bytes });
  });

  it.each([20, 500_000])("is refused with no token or another session's, at %i bytes", async (bytes) => {
    await upload().attach('file', file(bytes), 'bridges.csv').expect(403);
    await upload()
      .field('_csrf', app.sessions.clerk.csrfToken)
      .attach('file', file(bytes), 'bridges.csv')
      .expect(403);
  });
});

it('limits the requests of one address, and of nobody else', async () => {
  const from = (address: string, path = '/api/v1/me') =>
    app.anonymous.get(path).set('X-Forwarded-For', address);
  const answers = await Promise.all(Array.from({ length: 25 }, () => from('192.0.2.1')));
  const refused = answers.filter(({ status }) => status === 429);
  expect(refused).toHaveLength(5);
  expect(Number(refused[0].headers['retry-after'])).toBeGreaterThan(0);
  await from('192.0.2.2').expect(401);
  await from('192.0.2.1', '/health').expect(200);
  await from('192.0.2.1').set('X-API-Key', app.apiKeys.clerk).expect(200);
});

it('counts requests by route and changes by action', async () => {
  await app.api.all.get('/api/v1/accounts/some-id').expect(404);
  const { text } = await app.api.clerk.get('/metrics').expect(200);
  expect(text).toContain('_seconds_count{method="GET",route="/api/v1/accounts/:id",status="404"} 1');
  expect(text).toContain('spancheck_changes_total{action="account.created"} 4');
  expect(text).toMatch(/^spancheck_jobs_queued \d/m);
  expect(text).not.toContain('some-id');
});
