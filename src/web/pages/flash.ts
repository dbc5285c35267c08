import type { Response } from 'express';

const COOKIE = 'spancheck_flash';
const KINDS = ['success', 'info', 'warning', 'error'] as const;
/** Keeps the encoded text inside a browser's limit for one cookie. */
const LONGEST_TEXT = 400;

export interface Flash {
  kind: (typeof KINDS)[number];
  text: string;
}

export function setFlash(response: Response, { kind, text }: Flash): void {
  const encoded = Buffer.from(text.slice(0, LONGEST_TEXT)).toString('base64url');
  response.cookie(COOKIE, `${kind}.${encoded}`, {
    httpOnly: true,
    sameSite: 'lax',
    secure: response.req.secure,
    maxAge: 60_000,
  });
}

export function takeFlash(response: Response): Flash | undefined {
  const cookie = (response.req.cookies as Record<string, unknown> | undefined)?.[COOKIE];
  if (typeof cookie !== 'string') return undefined;
  response.clearCookie(COOKIE);
  const [name, encoded = ''] = cookie.split('.');
  const kind = KINDS.find((known) => known === name);
  return kind && { kind, text: Buffer.from(encoded, 'base64url').toString() };
}
