import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { ExampleBridges } from '../bridges/example-bridges.service';
import { InputError } from '../engine/input-error';
import { errorCode } from '../error-code';
import { Settings } from '../settings/settings';

const DRAIN_MS = 25_000;
// Longer than a proxy's usual minute, so that the proxy is the one to close an idle connection.
const KEEP_ALIVE_MS = 65_000;
const LONGEST_UPLOAD_MS = 3_600_000;

const REFUSALS: Record<string, string> = {
  EADDRINUSE: 'another program is using that port. Choose another with --port',
  EACCES: 'this user may not open that port. Choose another with --port',
  EADDRNOTAVAIL: 'this machine does not have that address',
  ENOTFOUND: 'that host name is not known',
};

export async function listen(app: NestExpressApplication): Promise<void> {
  // Here and not in a module's start, so that a command such as `import` never loads examples.
  await app.get(ExampleBridges).onServerStart();
  const settings = app.get(Settings);
  const server = app.getHttpServer();
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  server.requestTimeout = LONGEST_UPLOAD_MS;
  try {
    await app.listen(settings.port, settings.host);
  } catch (error) {
    const refusal = REFUSALS[errorCode(error)];
    throw refusal ? new InputError({ message: `Cannot listen on ${settings.localUrl}: ${refusal}.` }) : error;
  }
  settings.port = (server.address() as AddressInfo).port;
}

/** Takes no new connection, and waits for the requests in hand. */
export async function drain(server: Server): Promise<void> {
  server.prependListener('request', (_, response) => response.setHeader('Connection', 'close'));
  const closing = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(closing);
  clearTimeout(deadline);
}
