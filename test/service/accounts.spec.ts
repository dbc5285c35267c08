import request from 'supertest';
import { Account } from '../../src/accounts/account.entity';
import { ApiKey } from '../../src/accounts/api-key.entity';
import { Session } from '../../src/accounts/session.entity';
import { Database } from '../../src/database/database';
import { RateCounter } from '../../src/http/rate-counter.entity';
import { cookieFrom, csrfTokenIn, postSignIn } from '../support/sign-in';
import { useTestApp } from '../support/test-app';

const PASSWORD = 'girder camber lantern';
const app = useTestApp({ SPANCHECK_TRUST_PROXY: '1' });

async function addAccount(username: string, roles = ['clerk']) {
  const account = { username, name: 'Clerk Two', roles, password: PASSWORD };
  return (await app.api.administrator.post('/api/v1/accounts').send(account).expect(201)).body;
}

const signIn = (username: string, password = PASSWORD, next?: string) =>
  postSignIn(app.url, { username, password, next });
const sessionOf = async (username: string, password = PASSWORD) =>
  cookieFrom(await signIn(username, password).expect(303));
const me = (cookie: string) => app.anonymous.get('/api/v1/me').set('Cookie', cookie);
const tokenOf = async (cookie: string) =>
  csrfTokenIn(await app.anonymous.get('/account').set('Cookie', cookie));
const minutesAgo = (minutes: number) => new Date(Date.now() - minutes * 60_000).toISOString();

describe('signing in', () => {
  beforeAll(() => addAccount('Clerk.Two'));

  it('starts a session in a cookie that scripts and other sites cannot use', async () => {
    const response = await signIn(' CLERK.two ', PASSWORD, '/bridges?q=A').expect('Location', '/bridges?q=A');
    expect(response.get('Set-Cookie')?.[0]).toMatch(/HttpOnly; SameSite=Lax/);
    expect((await me(cookieFrom(response))).body).toMatchObject({ name: 'Clerk Two', roles: ['clerk'] });
  });

  it('marks the cookie secure behind a TLS proxy', async () => {
    const response = await signIn('clerk.two').set('X-Forwarded-Proto', 'https');
    expect(response.get('Set-Cookie')?.[0]).toContain('Secure');
  });

  it.each(['//other.example', '/\\other.example', 'https://other.example', '/\t/other.example'])(
    'does not go on to %j',
    async (next) => {
      await app.browser.clerk.get('/sign-in').query({ next }).expect('Location', '/');
    },
  );

  it('refuses a wrong password and an unknown name in the same words', async () => {
    for (const username of ['clerk.two', 'nobody']) {
      const { text } = await signIn(username, 'not the password').expect(400);
      expect(text).toContain('The username or the password is not right.');
      expect(text).toContain(`value="${username}"`);
      expect(text).not.toContain('not the password');
    }
  });

  it('refuses an empty form, and a form from another site', async () => {
    await app.anonymous.post('/sign-in').expect(400, /Username is required/);
    await signIn('clerk.two').set('Sec-Fetch-Site', 'cross-site').expect(403);
    await signIn('clerk.two').set('Origin', 'https://other.example').expect(403);
  });

  it('allows five wrong passwords, even sent together, without locking out another address', async () => {
    await addAccount('guessed');
    const from = (address: string, password: string) =>
      signIn('guessed', password).set('X-Forwarded-For', address);
    const guesses = await Promise.all(Array.from({ length: 8 }, (_, i) => from('192.0.2.1', `guess ${i}`)));
    expect(guesses.map(({ status }) => status).sort()).toEqual([400, 400, 400, 400, 400, 429, 429, 429]);
    await from('192.0.2.1', PASSWORD).expect(429, /Try again in 15 minutes/);
    await from('192.0.2.2', PASSWORD).expect(303);
    await app.get(Database).write((manager) => manager.updateAll(RateCounter, { endsAt: minutesAgo(1) }));
    await from('192.0.2.1', PASSWORD).expect(303);
  });
});

describe('a session', () => {
  it.each([
    ['idle', { seenAt: minutesAgo(121) }],
    ['old', { startedAt: minutesAgo(12 * 60 + 1) }],
  ])('ends when %s', async (username, change) => {
    const { id } = await addAccount(username);
    const cookie = await sessionOf(username);
    await me(cookie).expect(200);
    await app.get(Database).write((manager) => manager.update(Session, { accountId: id }, change));
    await me(cookie).expect(401);
    await app.anonymous.get('/account').set('Cookie', cookie).expect('Location', '/sign-in?next=%2Faccount');
  });

  it('ends on the server at sign-out', async () => {
    const cookie = await sessionOf('clerk.two');
    const signOut = (_csrf: string) =>
      app.anonymous.post('/sign-out').set('Cookie', cookie).type('form').send({ _csrf });
    await signOut('wrong').expect(403);
    await signOut(await tokenOf(cookie)).expect(303);
    await me(cookie).expect(401);
  });

  it('follows a change of roles, and ends when the account is disabled', async () => {
    const { id } = await addAccount('promoted');
    const cookie = await sessionOf('promoted');
    const change = (body: object) =>
      app.api.administrator.patch(`/api/v1/accounts/${id}`).send(body).expect(200);
    await change({ roles: ['engineer'] });
    expect((await me(cookie)).body.roles).toEqual(['engineer']);
    await change({ disabled: true });
    await signIn('promoted').expect(400);
    await change({ disabled: false });
    await me(cookie).expect(401);
  });
});

describe('passwords', () => {
  it('changes only with the current one, and signs other browsers out', async () => {
    await addAccount('changer');
    const [here, elsewhere] = [await sessionOf('changer'), await sessionOf('changer')];
    const _csrf = await tokenOf(here);
    const change = (currentPassword: string, newPassword: string, repeatedPassword = newPassword) =>
      app.anonymous
        .post('/account')
        .set('Cookie', here)
        .type('form')
        .send({ _csrf, currentPassword, newPassword, repeatedPassword });
    await change('wrong', 'bearing truss meadow').expect(400, /Current password is not right/);
    await change(PASSWORD, 'bearing truss meadow', 'other').expect(400, /differ/);
    await change(PASSWORD, 'bearing truss meadow').expect(303);
    await me(here).expect(200);
    await me(elsewhere).expect(401);
    await signIn('changer').expect(400);
    await signIn('changer', 'bearing truss meadow').expect(303);
  });

  it('is reset by an administrator', async () => {
    const { id } = await addAccount('forgetful');
    const cookie = await sessionOf('forgetful');
    const { body } = await app.api.administrator.post(`/api/v1/accounts/${id}/password-reset`).expect(200);
    await me(cookie).expect(401);
    await signIn('forgetful', body.password).expect(303);
  });

  it('stores no password, key or session token as it was given', async () => {
    const stored = JSON.stringify(
      await app
        .get(Database)
        .read((manager) => Promise.all([manager.find(Account), manager.find(ApiKey), manager.find(Session)])),
    );
    const { text: log } = await app.api.administrator.get('/api/v1/audit?pageSize=500');
    expect(stored).toContain('scrypt$32768$8$3$');
    expect(log).not.toContain('scrypt');
    for (const secret of [PASSWORD, app.apiKeys.clerk, app.sessions.clerk.cookie.split('=')[1]]) {
      expect(stored + log).not.toContain(secret);
    }
  });
});

describe('accounts', () => {
  it.each([
    [{ username: 'CLERK' }, 'username'],
    [{ username: 'two words' }, 'username'],
    [{ name: ' ' }, 'name'],
    [{ roles: [] }, 'roles'],
    [{ roles: ['owner'] }, 'roles'],
    [{ password: 'short' }, 'password'],
    [{ password: 'password123456' }, 'password'],
    [{ password: null }, 'password'],
  ])('refuses %j', async (fault, field) => {
    const account = { username: 'fresh', name: 'Clerk Three', roles: ['clerk'], ...fault };
    const { body } = await app.api.administrator.post('/api/v1/accounts').send(account).expect(400);
    expect(body.errors).toEqual([{ field, message: expect.any(String) }]);
  });

  it('does not let one administrator overwrite another', async () => {
    const { id, version } = await addAccount('contested');
    const rename = (name: string) =>
      app.api.administrator.patch(`/api/v1/accounts/${id}`).send({ name, version });
    const answers = await Promise.all([rename('First'), rename('Second')]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  });

  it('keeps one administrator', async () => {
    const disable = ({ id }: { id: string }) =>
      app.api.administrator.patch(`/api/v1/accounts/${id}`).send({ disabled: true });
    const answers = await Promise.all([disable(app.actors.all), disable(app.actors.administrator)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  });
});

it('accepts an API key in either header until it is revoked', async () => {
  const { body } = await app.api.administrator
    .post('/api/v1/api-keys')
    .send({ name: 'Portal', roles: ['clerk'] })
    .expect(201);
  await request(app.url).get('/api/v1/me').set('X-API-Key', body.key).expect(200);
  await request(app.url).get('/api/v1/me').auth(body.key, { type: 'bearer' }).expect(200);
  expect((await app.api.administrator.get('/api/v1/api-keys')).text).not.toContain(body.key);
  await app.api.administrator.delete(`/api/v1/api-keys/${body.id}`).expect(200);
  await app.browser.clerk
    .get('/api/v1/me')
    .set('X-API-Key', body.key)
    .expect(401, /revoked/);
});
