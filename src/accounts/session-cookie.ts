import type { CookieOptions, Request } from 'express';
import type { Settings } from '../settings/settings';
import type { Sender } from './passwords.service';

export const SESSION_COOKIE = 'spancheck_session';

export function cookieOptions(request: Request, settings: Settings): CookieOptions {
  return { httpOnly: true, sameSite: 'lax', secure: settings.usesTls || request.secure, path: '/' };
}

export function cookieOf(request: Request, name: string): string | undefined {
  const value = (request.cookies as Record<string, unknown>)[name];
  return typeof value === 'string' ? value : undefined;
}

export function senderOf(request: Request): Sender {
  return { address: request.ip, sessionToken: cookieOf(request, SESSION_COOKIE) };
}
