import type { Type } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import request from 'supertest';
import { actorOf } from '../../src/accounts/account.dto';
import { AccountsService } from '../../src/accounts/accounts.service';
import { type Actor, type Role, ROLES, SYSTEM } from '../../src/accounts/actor';
import { ApiKeysService } from '../../src/accounts/api-keys.service';
import { SESSION_COOKIE } from '../../src/accounts/session-cookie';
import { csrfTokenOf, SessionsService } from '../../src/accounts/sessions.service';
import { createApplication } from '../../src/application';
import { drain, listen } from '../../src/operations/listen';
import { Settings } from '../../src/settings/settings';
import { createStorage, type TestStorage } from './test-storage';

export type Client = ReturnType<typeof request.agent>;

/** One role each, and `all` with the three. */
export type Who = Role | 'all';

const NAMES: Record<Who, string> = {
  clerk: 'Clerk One',
  engineer: 'Engineer One',
  administrator: 'Administrator One',
  all: 'Supervisor One',
};

/** The service in this process, listening on a free port. */
export class TestApp {
  nest!: NestExpressApplication;
  storage!: TestStorage;
  url!: string;
  anonymous!: Client;
  /** Clients that send an API key. */
  readonly api = {} as Record<Who, Client>;
  /** Clients that send a session's cookie, and its CSRF token as a header. */
  readonly browser = {} as Record<Who, Client>;
  readonly actors = {} as Record<Who, Actor>;
  readonly apiKeys = {} as Record<Who, string>;
  readonly sessions = {} as Record<Who, { cookie: string; csrfToken: string }>;

  get<T>(service: Type<T>): T {
    return this.nest.get(service);
  }

  async start(env: Record<string, string> = {}): Promise<this> {
    this.storage = await createStorage();
    this.nest = await createApplication(
      new Settings({
        PORT: '0',
        SPANCHECK_LOG_LEVEL: 'error',
        SPANCHECK_JOB_THREADS: '2',
        ...this.storage.env,
        ...env,
      }),
    );
    await listen(this.nest);
    this.url = this.get(Settings).localUrl;
    this.anonymous = request(this.url) as Client;
    for (const who of Object.keys(NAMES) as Who[]) await this.enroll(who);
    return this;
  }

  async stop(): Promise<void> {
    if (this.nest) await drain(this.nest.getHttpServer());
    await this.nest?.close();
    await this.storage?.remove();
  }

  private async enroll(who: Who): Promise<void> {
    const facts = { name: NAMES[who], roles: who === 'all' ? [...ROLES] : [who] };
    const account = await this.get(AccountsService).insert(
      { ...facts, username: who, passwordHash: null, providerIdentity: null },
      SYSTEM,
    );
    const { key } = await this.get(ApiKeysService).create(facts, SYSTEM);
    const token = await this.get(SessionsService).start(account.id);
    const session = { cookie: `${SESSION_COOKIE}=${token}`, csrfToken: csrfTokenOf(token) };
    this.actors[who] = actorOf(account);
    this.apiKeys[who] = key;
    this.sessions[who] = session;
    this.api[who] = request.agent(this.url).set('Authorization', `Bearer ${key}`);
    this.browser[who] = request
      .agent(this.url)
      .set({ Cookie: session.cookie, 'X-CSRF-Token': session.csrfToken });
  }
}

/** An application that runs for the tests of the calling file or describe block. */
export function useTestApp(env: Record<string, string> = {}): TestApp {
  const app = new TestApp();
  beforeAll(() => app.start(env));
  afterAll(() => app.stop());
  return app;
}
