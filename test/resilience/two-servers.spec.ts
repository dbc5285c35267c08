import { DATABASE_KINDS } from '../support/test-storage';
import { withInstallation } from './installation';

it.each(DATABASE_KINDS)(
  'two servers started together on %s share one register and one set of rules',
  (kind) =>
    withInstallation(kind, async (installation) => {
      const servers = await Promise.all([installation.start(), installation.start()]);
      const issued = await Promise.all(
        Array.from({ length: 40 }, (_, i) => installation.issue(servers[i % 2], `key-${i}`).expect(201)),
      );

      const repeated = await Promise.all(
        servers.map((server) => installation.issue(server, 'both').expect(201)),
      );
      expect(repeated[0].body.id).toBe(repeated[1].body.id);

      const amendments = await Promise.all(
        servers.map((server, i) => installation.issue(server, `amend-${i}`, issued[0].body)),
      );
      expect(amendments.map(({ status }) => status).sort()).toEqual([201, 409]);

      const factor = { name: 'Legal trucks', byAdtt: [{ adtt: 1000, factor: 2.4 }] };
      await installation.api(servers[0]).put('/api/v1/load-factors/legal').send(factor).expect(200);
      const later = await installation.issue(servers[1], 'later').expect(201);
      expect(later.body.bridges[0].legal.loadFactor).toBe(2.4);

      const answers = [...issued, repeated[0], ...amendments.filter(({ ok }) => ok), later];
      await installation.expectExactly(
        servers[0],
        answers.map(({ body }) => body),
      );
    }),
);
