import { Injectable, UnauthorizedException } from '@nestjs/common';
import type { Request } from 'express';
import type { Visitor } from './access';
import { actorOf } from './account.dto';
import { ApiKeysService } from './api-keys.service';
import { cookieOf, SESSION_COOKIE } from './session-cookie';
import { csrfTokenOf, SessionsService } from './sessions.service';

function apiKeyOf(request: Request): string | undefined {
  return request.get('X-API-Key') ?? /^Bearer +(\S+)$/i.exec(request.get('Authorization') ?? '')?.[1];
}

export function unknownSender(request: Request): UnauthorizedException {
  return new UnauthorizedException(
    apiKeyOf(request) === undefined
      ? 'Send an API key in the header Authorization: Bearer <key>, or sign in.'
      : 'The API key is not known, or was revoked.',
  );
}

@Injectable()
export class Authenticator {
  constructor(
    private readonly apiKeys: ApiKeysService,
    private readonly sessions: SessionsService,
  ) {}

  /** A request that carries an API key is judged by the key alone. */
  async identify(request: Request): Promise<Visitor> {
    const key = apiKeyOf(request);
    if (key !== undefined) return { actor: await this.apiKeys.actorOf(key) };
    const token = cookieOf(request, SESSION_COOKIE);
    const account = token && (await this.sessions.accountOf(token));
    return token && account ? { actor: actorOf(account), csrfToken: csrfTokenOf(token) } : {};
  }
}
