import { ChainWriter } from '../../src/audit/chain-writer';
import { permitOffice } from '../support/permits';
import { TestApp } from '../support/test-app';
import { createStorage, type TestStorage } from '../support/test-storage';

const app = new TestApp();
const office = permitOffice(app);
let postgres: TestStorage;

beforeAll(async () => {
  postgres = await createStorage('postgres');
  await app.start({ ...postgres.env, SPANCHECK_EXAMPLES: 'false' });
});
afterAll(async () => {
  await app.stop();
  await postgres.remove();
});

it('denies a permit whose bridge is closed while its transaction is open on PostgreSQL', async () => {
  const bridge = await office.addBridge();
  const chain = app.get(ChainWriter);
  const append = chain.append.bind(chain);
  jest.spyOn(chain, 'append').mockImplementationOnce(async (facts) => {
    const closure = { kind: 'closure', reason: 'Struck by a vehicle' };
    await app.api.engineer.post(`/api/v1/bridges/${bridge}/restrictions`).send(closure).expect(201);
    return append(facts);
  });
  expect(await office.issue([bridge])).toMatchObject({ status: 'denied' });
  expect((await office.read('decisions')).items).toHaveLength(1);
});
