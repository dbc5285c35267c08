import { RequestMethod } from '@nestjs/common';
import { METHOD_METADATA, PATH_METADATA } from '@nestjs/common/constants';
import { MetadataScanner, ModulesContainer } from '@nestjs/core';
import request from 'supertest';
import { ACCESS, type Access } from '../../src/accounts/access';
import { type Role, ROLES, SYSTEM } from '../../src/accounts/actor';
import { ApiKeysService } from '../../src/accounts/api-keys.service';
import { type Client, useTestApp } from '../support/test-app';

type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

interface Route {
  method: Method;
  path: string;
  name: string;
  access?: Access;
  handler: object;
}

// Written apart from the controllers, so that opening a route up means changing this test too.
const OPEN =
  /^\w+ \/(health|ready|api\/openapi\.json|api\/public\/.+|check(\/.+)?|sign-in(\/sso.*)?|sign-out|favicon\.ico)$/;
const RESERVED: [RegExp, Role][] = [
  [/ \/(admin|api\/v1)\/(accounts|api-keys|audit)/, 'administrator'],
  [/^(?!get)\w+ \/(admin|api\/v1)\/letterhead/, 'administrator'],
  [/^(?!get)\w+ \/api\/v1\/(legal-trucks|permit-categories|load-factors)/, 'administrator'],
  [/^post \/api\/v1\/decisions(\/:id\/amend)?$/, 'clerk'],
  [/^post \/api\/v1\/decisions\/:id\/review$/, 'engineer'],
  [/^(?!get)\w+ \/(api\/v1\/)?(bridges|postings|imports)/, 'engineer'],
];

// Three walks over every route are more than a minute's allowance for one address.
const app = useTestApp({ SPANCHECK_PUBLIC_RATE_LIMIT: '10000' });
let routes: Route[];

function declaredRoutes(): Route[] {
  const controllers = [...app.get(ModulesContainer).values()].flatMap((module) => [
    ...module.controllers.values(),
  ]);
  return controllers.flatMap(({ metatype }) =>
    new MetadataScanner().getAllMethodNames(metatype!.prototype).flatMap((key) => {
      const handler = metatype!.prototype[key];
      const pathsOf = (target: object): string[] => [Reflect.getMetadata(PATH_METADATA, target) ?? []].flat();
      return pathsOf(metatype!).flatMap((prefix) =>
        pathsOf(handler).map((rest) => {
          const method = RequestMethod[Reflect.getMetadata(METHOD_METADATA, handler)].toLowerCase() as Method;
          const path = `/${`${prefix}/${rest}`.split('/').filter(Boolean).join('/')}`;
          const access = Reflect.getMetadata(ACCESS, handler) ?? Reflect.getMetadata(ACCESS, metatype!);
          return { method, path, name: `${method} ${path}`, access, handler };
        }),
      );
    }),
  );
}

async function verdict(client: Client, { method, path }: Route): Promise<string> {
  const { status, headers, text } = await client[method](path.replace(/:\w+/g, '999'));
  if (status === 401 || (status === 303 && headers.location.startsWith('/sign-in'))) return 'unknown';
  if (status === 403) return text.includes('The form is out of date') ? 'no token' : 'forbidden';
  return status < 500 && status !== 429 ? 'admitted' : `failed with ${status}`;
}

async function expectVerdicts(client: Client, expected: (route: Route) => string) {
  const wrong: string[] = [];
  for (const route of routes.filter(({ access }) => access !== 'public')) {
    const found = await verdict(client, route);
    if (found !== expected(route)) wrong.push(`${route.name}: ${found}, not ${expected(route)}`);
  }
  expect(wrong).toEqual([]);
}

beforeAll(() => {
  routes = declaredRoutes();
});

it('declares who may use every route that the server has', () => {
  const layers: { route?: object }[] = app.nest.getHttpAdapter().getInstance().router.stack;
  expect(layers.filter(({ route }) => route)).toHaveLength(routes.length);
  expect(routes.filter(({ access }) => !access).map(({ name }) => name)).toEqual([]);
});

it('opens only the routes that are meant for the public', async () => {
  const open = routes.filter(({ access }) => access === 'public');
  expect(open.map(({ name }) => name).filter((name) => !OPEN.test(name))).toEqual([]);
  for (const route of open.filter(({ path }) => path !== '/sign-out')) {
    expect([route.name, await verdict(app.anonymous, route)]).toEqual([route.name, 'admitted']);
  }
});

it.each(RESERVED)('keeps %s for the %s', (pattern, role) => {
  const reserved = routes.filter(({ name }) => pattern.test(name));
  expect(reserved.length).toBeGreaterThan(0);
  expect(reserved.filter(({ access }) => String(access) !== role).map(({ name }) => name)).toEqual([]);
});

it('turns away a request with no credential, or a wrong one', async () => {
  await expectVerdicts(app.anonymous, () => 'unknown');
  await expectVerdicts(request.agent(app.url).set('X-API-Key', 'wrong'), () => 'unknown');
  await expectVerdicts(request.agent(app.url).set('Cookie', 'spancheck_session=wrong'), () => 'unknown');
});

describe.each(ROLES)('the %s', (role) => {
  it.each(['api', 'browser'] as const)('reaches just the routes of that role, by %s', (way) =>
    expectVerdicts(app[way][role], ({ access }) =>
      access === 'any-credential' || access?.includes(role) ? 'admitted' : 'forbidden',
    ),
  );
});

it('lets a key with no role read only the metrics', async () => {
  const { key } = await app.get(ApiKeysService).create({ name: 'Monitor', roles: [] }, SYSTEM);
  await expectVerdicts(request.agent(app.url).set('X-API-Key', key), ({ name }) =>
    name === 'get /metrics' ? 'admitted' : 'forbidden',
  );
});

it('changes nothing for a session that sends no CSRF token', () =>
  expectVerdicts(request.agent(app.url).set('Cookie', app.sessions.all.cookie), ({ method }) =>
    method === 'get' ? 'admitted' : 'no token',
  ));

it('closes a route that declares nothing', async () => {
  const { handler, access } = routes.find(({ path }) => path === '/metrics')!;
  Reflect.deleteMetadata(ACCESS, handler);
  try {
    await app.api.all.get('/metrics').expect(403);
  } finally {
    Reflect.defineMetadata(ACCESS, access, handler);
  }
});
