import { ForbiddenException } from '@nestjs/common';
import type { Request } from 'express';
import { sameSecret } from '../accounts/secrets';

export const CSRF_FIELD = '_csrf';

const MOST_PEEKED_BYTES = 64 * 1024;
const MULTIPART_TOKEN = /; name="_csrf"\r\n(?:.+\r\n)*\r\n([\w-]*)\r\n/;

/** Reads the token from the start of a multipart body and puts the bytes back, so no file is kept unchecked. */
function peekToken(request: Request): Promise<string | undefined> {
  return new Promise((resolve) => {
    let start = Buffer.alloc(0);
    const finish = (token?: string): void => {
      request.off('readable', look).off('close', finish);
      if (token) request.unshift(start);
      resolve(token);
    };
    const look = (): void => {
      const chunk = request.read() as Buffer | null;
      if (chunk) start = Buffer.concat([start, chunk]);
      const token = MULTIPART_TOKEN.exec(start.toString('latin1', 0, MOST_PEEKED_BYTES))?.[1];
      if (token !== undefined || start.length >= MOST_PEEKED_BYTES || request.complete) finish(token);
    };
    request.on('readable', look).once('close', finish);
  });
}

export class StaleForm extends ForbiddenException {
  constructor() {
    super('The form is out of date, or came from another site. Reload the page and try again.');
  }
}

export async function requireCsrfToken(request: Request, expected: string): Promise<void> {
  const form = request.body as Record<string, unknown> | undefined;
  const sent =
    request.get('X-CSRF-Token') ?? (request.is('multipart') ? await peekToken(request) : form?.[CSRF_FIELD]);
  if (typeof sent !== 'string' || !sameSecret(sent, expected)) throw new StaleForm();
}

/** Whether the browser says that one of this site's own pages sent the request. */
export function isFromOwnPage(request: Request, publicUrl: string): boolean {
  const site = request.get('Sec-Fetch-Site');
  const own = [publicUrl, `${request.protocol}://${request.host}`];
  return site ? site === 'same-origin' : own.includes(request.get('Origin') ?? '');
}

/** For the sign-in form, which has no session yet: the browser itself says where a form came from. */
export function requireSameOrigin(request: Request, publicUrl: string): void {
  const site = request.get('Sec-Fetch-Site');
  const namesSender = site ? site !== 'none' : Boolean(request.get('Origin'));
  if (namesSender && !isFromOwnPage(request, publicUrl)) {
    throw new ForbiddenException('The form came from another site.');
  }
}
