import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../../src/engine/reliability/random';
import type { SpawnedServer } from '../support/spawn-server';
import { DATABASE_KINDS } from '../support/test-storage';
import { type Installation, withInstallation } from './installation';
import { type Receipt } from './issuing';

const KILLS = Number(process.env.RESILIENCE_KILLS ?? 100);
const CLIENTS = 3;
const LONGEST_RUN_MS = 150;

/** Issues a permit, amends it, and so on. A request that got no answer is sent again to the next server. */
class Carrier {
  readonly receipts: Receipt[] = [];

  constructor(
    private readonly installation: Installation,
    private readonly name: string,
  ) {}

  async sendNext(server: SpawnedServer): Promise<boolean> {
    const count = this.receipts.length;
    const amends = count % 2 === 1 ? this.receipts.at(-1) : undefined;
    const answer = await this.installation.issue(server, `${this.name}-${count}`, amends).catch((error) => {
      if (!server.child.killed) throw error;
    });
    if (!answer) return false;
    expect({ status: answer.status, detail: answer.body.detail }).toEqual({ status: 201 });
    this.receipts.push({ id: answer.body.id, number: answer.body.number });
    return true;
  }

  async sendUntilKilled(server: SpawnedServer, onAnswer: () => void): Promise<void> {
    for (let sent = 1; await this.sendNext(server); sent++) {
      // The first answer may be a stored one, which shows nothing about this server being at work.
      if (sent > 1) onAnswer();
    }
  }
}

it.concurrent.each(DATABASE_KINDS)(
  `loses nothing on %s when the server is killed ${KILLS} times while it issues`,
  (kind) =>
    withInstallation(kind, async (installation) => {
      const random = new Random(7);
      const carriers = Array.from({ length: CLIENTS }, (_, i) => new Carrier(installation, `c${i}`));
      for (let kill = 0; kill < KILLS; kill++) {
        const server = await installation.start();
        let sending: Promise<unknown> | undefined;
        await new Promise<void>((atWork, fail) => {
          sending = Promise.all(carriers.map((carrier) => carrier.sendUntilKilled(server, atWork)));
          sending.catch(fail);
        });
        await sleep(random.uniform() * LONGEST_RUN_MS);
        await server.stop('SIGKILL');
        await sending;
      }
      const server = await installation.start();
      for (const carrier of carriers) await carrier.sendNext(server);
      await installation.expectExactly(
        server,
        carriers.flatMap(({ receipts }) => receipts),
      );

      const ended = await installation.inDatabase((database) =>
        database.read((manager) => manager.query("SELECT id FROM decisions WHERE status = 'superseded'")),
      );
      const amended = carriers.flatMap(({ receipts }) =>
        receipts.filter((_, i) => i % 2 === 0 && i + 1 < receipts.length),
      );
      const ids = (rows: { id: string }[]) => rows.map(({ id }) => id).sort();
      expect(ids(ended)).toEqual(ids(amended));
    }),
  30 * 60_000,
);
