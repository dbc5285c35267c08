import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import request from 'supertest';
import { cookieFrom } from '../support/sign-in';
import type { SpawnedServer } from '../support/spawn-server';
import { DATABASE_KINDS } from '../support/test-storage';
import { useSandbox } from './sandbox';

const PEOPLE = {
  one: {
    name: 'Engineer One',
    preferred_username: 'Engineer.One',
    access: { groups: ['staff', 'bridge-office'] },
  },
  namesake: { name: 'Clerk One', preferred_username: 'admin', access: { groups: 'clerk' } },
  visitor: { name: 'Visitor One', access: { groups: ['staff'] } },
};

describe.each(DATABASE_KINDS)('single sign-on with %s', (kind) => {
  const { storage, serve } = useSandbox();
  let provider: ChildProcess;
  let issuer: string;
  let server: SpawnedServer;

  const tell = (message: object) => (provider.send(message), once(provider, 'message'));
  const visit = (path: string, cookie = '') => request(server.url).get(path).set('Cookie', cookie);

  /** Goes through the provider's own sign-in and consent forms, up to where it sends the browser back. */
  async function authorize(login: string) {
    const start = await visit('/sign-in/sso?next=/bridges').expect(303);
    const browser = request.agent(issuer);
    const prompts = ['login', 'consent'];
    let address = new URL(start.headers.location);
    while (address.origin === issuer) {
      const path = address.pathname + address.search;
      const step = path.startsWith('/interaction')
        ? browser.post(path).type('form').send({ prompt: prompts.shift(), login, password: 'any' })
        : browser.get(path);
      address = new URL((await step.expect(303)).headers.location, issuer);
    }
    return { path: address.pathname + address.search, cookie: cookieFrom(start) };
  }

  async function signIn(login: string) {
    const { path, cookie } = await authorize(login);
    return visit(path, cookie);
  }

  beforeAll(async () => {
    provider = fork(join(__dirname, 'identity-provider.js'), { stdio: 'ignore' });
    [issuer] = await once(provider, 'message');
    server = await serve(await storage(kind), {
      SPANCHECK_OIDC_ISSUER: issuer,
      SPANCHECK_OIDC_CLIENT_ID: 'spancheck',
      SPANCHECK_OIDC_CLIENT_SECRET: 'a client secret',
      SPANCHECK_OIDC_ROLES_CLAIM: 'access.groups',
      SPANCHECK_OIDC_ENGINEER_GROUPS: 'bridge-office, consultants',
    });
    await tell({ redirectUri: `${server.url}/sign-in/sso/callback`, people: PEOPLE });
  });

  afterAll(() => provider.kill());

  it('signs a person in with the roles of their groups', async () => {
    await visit('/sign-in').expect(200, /Use single sign-on/);
    const response = await signIn('one');
    expect(response.headers.location).toBe('/bridges');
    expect((await visit('/api/v1/me', cookieFrom(response))).body).toMatchObject({
      name: 'Engineer One',
      roles: ['engineer'],
    });
  });

  it('does not hand over a local account of the same name', async () => {
    const { body } = await visit('/api/v1/me', cookieFrom(await signIn('namesake')));
    expect(body).toMatchObject({ name: 'Clerk One', roles: ['clerk'] });
    await server
      .api()
      .patch(`/api/v1/accounts/${body.id}`)
      .send({ roles: ['administrator'] })
      .expect(409);
    await server.api().post(`/api/v1/accounts/${body.id}/password-reset`).expect(409);
    await server.api().patch(`/api/v1/accounts/${body.id}`).send({ disabled: true }).expect(200);
    expect((await signIn('namesake')).text).toContain('Your account is disabled');
  });

  it('refuses a person with no role, and takes away a role that was withdrawn', async () => {
    expect((await signIn('visitor')).text).toContain('You have no role');
    const earlier = cookieFrom(await signIn('one'));
    await tell({ people: { ...PEOPLE, one: { ...PEOPLE.one, access: { groups: [] } } } });
    expect((await signIn('one')).text).toContain('You have no role');
    await visit('/api/v1/bridges', earlier).expect(403);
    await tell({ people: PEOPLE });
  });

  it('refuses an answer meant for another browser, or one that was used', async () => {
    const [mine, other] = [await authorize('one'), await authorize('one')];
    await visit(mine.path).expect(400);
    await visit(mine.path, other.cookie).expect(400);
    await visit(mine.path, mine.cookie).expect(303);
    await visit(mine.path, mine.cookie).expect(400);
    expect(server.stderr()).not.toContain('a client secret');
    expect(server.stderr()).not.toContain(new URL(mine.path, issuer).searchParams.get('code'));
  });
});
