import { useTestApp } from '../support/test-app';

const app = useTestApp({ SPANCHECK_EXAMPLES: 'false' });
const TYPED = { _csrf: 'earlier', load: '"><b>Transformer', do: 'check' };
const send = (headers: Record<string, string>, path = '/permits/new', form: object = TYPED) =>
  app.anonymous.post(path).set(headers).type('form').send(form);

it('keeps a form whose session has ended, through a wrong password', async () => {
  const { text } = await send({ 'Sec-Fetch-Site': 'same-origin' }).expect(401, /Your session has ended/);
  const held = /name="held" value="(.+?)"/.exec(text)![1].replaceAll('&amp;', '&');
  expect(Object.fromEntries(new URLSearchParams(held))).toEqual({ load: TYPED.load, do: 'check' });
  const again = await send({}, '/sign-in', {
    username: 'clerk',
    password: 'wrong',
    next: '/permits/new',
    held,
  });
  expect(again.text).toMatch(/name="held" value="load=.+Transformer/);
});

it('offers it again, as text, to someone who has signed in since', async () => {
  const { cookie, csrfToken } = app.sessions.clerk;
  const { text } = await send({ Origin: app.url, Cookie: cookie }).expect(403, /Send the form/);
  expect(text).toContain(`name="_csrf" value="${csrfToken}"`);
  expect(text).toContain('name="load" value="&quot;&gt;&lt;b&gt;Transformer"');
  expect(text).not.toContain('value="earlier"');
});

it.each<Record<string, string>>([{}, { 'Sec-Fetch-Site': 'same-site' }, { Origin: 'null' }])(
  "keeps no form that is not known to be the site's own: %j",
  async (headers) => {
    await send(headers).expect('Location', '/sign-in');
    const { text } = await send({ ...headers, Cookie: app.sessions.clerk.cookie }).expect(403);
    expect(text).not.toContain('Transformer');
  },
);

it('never puts a password in a page', () =>
  send({ Origin: app.url }, '/account', { newPassword: 'a long new phrase' }).expect('Location', '/sign-in'));
