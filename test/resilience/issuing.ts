import { setTimeout as sleep } from 'node:timers/promises';
import type { SpawnedServer } from '../support/spawn-server';

type Api = ReturnType<SpawnedServer['api']>;

export interface Receipt {
  id: string;
  number: string;
}

export async function issue(api: Api) {
  const application = {
    applicant: { name: 'Example Hauling – Łódź' },
    vehicle: 'SU4',
    category: 'special-hauling',
    route: ['A3246', 'A4422'],
  };
  const { body } = await api.post('/api/v1/decisions').send(application).expect(201);
  return body as Receipt;
}

export async function letterOf(api: Api, id: string): Promise<Buffer> {
  return (await api.get(`/api/v1/decisions/${id}/letter`).responseType('blob').expect(200)).body;
}

/** Issues decisions until `work` is done. */
export async function whileIssuing<T>(api: Api, work: Promise<T>): Promise<T> {
  const finished = work.then(() => true);
  do await issue(api);
  while (!(await Promise.race([finished, sleep(100, false)])));
  return work;
}
