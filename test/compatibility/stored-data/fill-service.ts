import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { exampleBridge, PERMIT_TRUCK } from '../../support/bridges';
import { finishJob } from '../../support/finish-job';
import { delimitedNbi } from '../../support/nbi-files';
import { permitRequest } from '../../support/permit-requests';
import { girderBridge, GIRDERS, SLAB, slabBridge, WIDE_TRAILER } from '../../support/refined-bridges';
import { ROOT } from '../../support/run-cli';
import type { Client } from '../../support/test-app';
import { syntheticFile } from '../../support/traffic';

const V1 = '/api/v1';
const reason = 'For the fixture';

const dayIn = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

/** Stores a little of everything through the API, and notes the paths that read it back. */
export class ServiceFiller {
  readonly paths: string[] = [];

  constructor(private readonly api: Client) {}

  /** Returns the number of an approved permit. */
  async fill(): Promise<string> {
    await this.addBridges();
    await this.changeRules();
    await this.studyTraffic();
    const number = await this.decide();
    await this.refine();
    await this.noteStored();
    return number;
  }

  private async send(path: string, body: object, method: 'post' | 'put' | 'patch' | 'delete' = 'post') {
    const response = await this.api[method](`${V1}/${path}`).send(body);
    if (!response.ok) throw new Error(`${method} ${path}: ${response.text}`);
    return response.body;
  }

  private async read(path: string) {
    return (await this.api.get(`${V1}/${path}`).expect(200)).body;
  }

  private note(...paths: string[]): void {
    this.paths.push(...paths.map((path) => `${V1}/${path}`));
  }

  private async job(path: string, body: object | Buffer): Promise<string> {
    const request = this.api.post(`${V1}/${path}`);
    const id = await finishJob(
      this.api,
      Buffer.isBuffer(body) ? request.attach('file', body, 'upload.csv') : request.send(body),
    );
    this.note(`jobs/${id}`);
    return id;
  }

  private async addBridges(): Promise<void> {
    const [drawn] = JSON.parse(readFileSync(join(ROOT, 'examples', 'drawings.json'), 'utf8')).bridges;
    const strong = (id: string) => exampleBridge({ resistance: 6000 }, { id });
    const bridges = [
      strong('STRONG'),
      strong('RETIRED'),
      exampleBridge({}, { id: 'WEAK' }),
      girderBridge(),
      slabBridge(),
    ];
    for (const bridge of [...bridges, { ...drawn, id: 'DRAWN' }]) await this.send('bridges', bridge);
    await this.send('bridges/STRONG', { version: 1, name: 'Łąka Creek', reason }, 'patch');
    await this.send(`bridges/RETIRED?version=1&reason=${encodeURIComponent(reason)}`, {}, 'delete');
    this.note('bridges/RETIRED/versions/1');

    const preview = await this.job('imports', Buffer.from(delimitedNbi({})));
    this.note(`imports/${await this.job(`imports/${preview}/confirm`, {})}`);

    const closure = { kind: 'closure', firstDay: dayIn(400), lastDay: dayIn(410), reason };
    await this.send('bridges/STRONG/restrictions', closure);
    const order = await this.send('bridges/WEAK/posting-orders', { version: 1 });
    this.note(`posting-orders/${order.number}`, `posting-orders/${order.number}/letter`);
    // Reading the review list fills the table of computed postings.
    await this.read('postings');
  }

  private async changeRules(): Promise<void> {
    const definition = { key: 'legal', name: 'Legal trucks', byAdtt: [{ adtt: 1000, factor: 2 }] };
    await this.send('load-factors/legal', { ...definition, effectiveFrom: dayIn(30), reason }, 'put');
    const changes = [{ kind: 'load-factor', definition }];
    const proposal = await this.send('rule-proposals', { title: 'One legal load factor', changes, reason });
    const logo = PNG.sync.write(new PNG({ width: 64, height: 64 })).toString('base64');
    await this.send(
      'letterhead',
      { agencyName: 'Example Permit Office', signatoryTitle: 'Permit Officer', logo },
      'put',
    );
    this.note(`rule-proposals/${proposal.id}`, 'load-factors/legal/versions', 'letterhead');
  }

  private async studyTraffic(): Promise<void> {
    const upload = this.api
      .post(`${V1}/traffic-studies`)
      .field({ name: 'Synthetic site', spans: '60, 100', simulatedDays: '30' });
    const study = await finishJob(
      this.api,
      upload.attach('file', gzipSync(syntheticFile(8000)), 'synthetic.csv.gz'),
    );
    await this.send(`traffic-studies/${study}/attachments`, { bridges: ['STRONG'] });
    this.note(
      `traffic-studies/${study}`,
      `calibrations/${await this.job('calibrations', { kind: 'legal', study })}`,
    );
  }

  private issue(route: string[], changes: object = {}) {
    const request = { vehicle: PERMIT_TRUCK, category: 'special-hauling', route, ...changes };
    return this.send('decisions', permitRequest('Example Hauling', request));
  }

  private async decide(): Promise<string> {
    const light = { vehicle: 'SU7', category: 'annual-nondivisible' };
    const approved = await this.issue(['STRONG']);
    await this.issue(['WEAK'], { category: 'annual-divisible' });
    await this.issue(['DRAWN', '50:0012340']);
    await this.send(`decisions/${(await this.issue(['WEAK'])).id}/review`, { outcome: 'approved', reason });
    await this.send(`decisions/${(await this.issue([], { ...light, network: true })).id}/revoke`, { reason });
    await this.send('saved-vehicles', PERMIT_TRUCK);
    await this.send('saved-routes', { name: 'To the port', route: ['STRONG', 'WEAK'] });
    const screening = await this.job('screenings', light);
    this.note(`screenings/${screening}/bridges?show=all`);
    return approved.number;
  }

  private async refine(): Promise<void> {
    const permit = (await this.issue(['G1'], { vehicle: WIDE_TRAILER })).number;
    for (const request of [
      { bridgeId: 'S1', crossSection: SLAB },
      { bridgeId: 'G1', crossSection: GIRDERS, permit, line: 0 },
    ]) {
      const id = await this.job('refinements', request);
      await this.send(`refinements/${id}/adoption`, { reason });
      this.note(`refinements/${id}`);
    }
  }

  private async noteStored(): Promise<void> {
    this.note('bridges', 'decisions', 'decisions?q=hauling&bridge=WEAK', 'saved-vehicles', 'saved-routes');
    this.note('legal-trucks', 'permit-categories', 'load-factors', 'accounts');
    for (const { id, version } of (await this.read('bridges')).items) {
      const path = `bridges/${encodeURIComponent(id)}`;
      this.note(path, `${path}/restrictions`);
      for (let earlier = 1; earlier < version; earlier++) this.note(`${path}/versions/${earlier}`);
    }
    for (const { id } of (await this.read('decisions')).items) {
      const { verifyUrl } = await this.read(`decisions/${id}`);
      this.note(`decisions/${id}`, `decisions/${id}/inputs`, `decisions/${id}/letter`);
      this.paths.push(`/api/public/permits/${verifyUrl.split('/').pop()}`);
    }
  }
}
