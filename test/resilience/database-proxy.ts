import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** Stands between a server and its PostgreSQL test database, so that a test can cut the line. */
export async function startDatabaseProxy(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  let down = false;
  let cutAt: { text: string; deliver: boolean } | undefined;

  function cut() {
    down = true;
    for (const socket of sockets) socket.destroy();
  }

  const server = createServer((client) => {
    if (down) return void client.destroy();
    const database = connect(Number(target.port || 5432), target.hostname);
    let withholdAnswer = false;
    for (const [socket, other] of [
      [client, database],
      [database, client],
    ]) {
      sockets.add(socket.setNoDelay());
      socket.on('error', () => other.destroy());
      socket.on('close', () => {
        sockets.delete(socket);
        other.destroy();
      });
    }
    let armed = false;
    client.on('data', (bytes) => {
      if (cutAt && bytes.includes(cutAt.text)) {
        armed = cutAt.deliver;
        cutAt = undefined;
        if (!armed) return cut();
      }
      withholdAnswer = armed && bytes.includes('COMMIT');
      database.write(bytes);
    });
    database.on('data', (bytes) => (withholdAnswer ? cut() : client.write(bytes)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = new URL(databaseUrl);
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url: url.toString(),
    cut,
    /** Cuts when a statement holding this text is sent, before the database sees it. */
    cutBefore: (text: string) => void (cutAt = { text, deliver: false }),
    /** Lets the transaction holding this text commit, and cuts before the server hears that it did. */
    cutAfterCommitOf: (text: string) => void (cutAt = { text, deliver: true }),
    restore: () => void (down = false),
    async stop() {
      cut();
      await once(server.close(), 'close');
    },
  };
}
