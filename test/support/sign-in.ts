import request, { type Response } from 'supertest';

export function postSignIn(url: string, form: { username: string; password: string; next?: string }) {
  return request(url).post('/sign-in').type('form').send(form);
}

/** The cookies that a response sets, as a Cookie header. */
export function cookieFrom(response: Response): string {
  return (response.get('Set-Cookie') ?? []).map((cookie) => cookie.split(';')[0]).join('; ');
}

export function csrfTokenIn({ text }: Response): string {
  return /name="_csrf" value="(\w+)"/.exec(text)![1];
}
