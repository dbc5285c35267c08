import { useTestApp } from '../support/test-app';

const app = useTestApp();

it('answers probes without credentials', async () => {
  await app.anonymous.get('/health').expect(200, { status: 'ok' });
  await app.anonymous.get('/ready').expect(200, { status: 'ready' });
  await app.anonymous.get('/api/openapi.json').expect(200);
  await app.anonymous.get('/metrics').expect(401);
  await app.api.clerk.get('/metrics').expect(200);
  await app.browser.clerk.get('/metrics').expect(200);
});
