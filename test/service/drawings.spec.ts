import examples from '../../examples/drawings.json';
import { runJson } from '../support/run-cli';
import { useTestApp } from '../support/test-app';

const app = useTestApp({ SPANCHECK_EXAMPLES: 'false' });
const [steel] = examples.bridges;
const WEB_SHEAR = 0.58 * 50 * 34 * 0.625;
const shearOf = ({ units }: { units: { sections: { effect: string; resistance: number }[] }[] }) =>
  units[0].sections.find(({ effect }) => effect === 'shear')?.resistance;

it('tries a drawing without storing it, to the rating that the command gives from a file', async () => {
  const { drawing, lanes, adtt } = steel;
  const { body } = await app.api.engineer
    .post('/api/v1/drawings/trial')
    .send({ drawing, lanes, adtt })
    .expect(200);
  expect(shearOf(body)).toBeCloseTo(WEB_SHEAR, 8);
  const rated = runJson(['rate', '--bridges', 'examples/drawings.json']).bridges;
  expect(rated[0]).toMatchObject({
    basis: 'drawing',
    holes: [],
    legal: { ratingFactor: body.rating.legal.ratingFactor },
  });
  expect((await app.api.engineer.get('/api/v1/bridges')).body.items).toEqual([]);
});

it('stores a bridge from its drawing, and computes it again when the drawing changes', async () => {
  const added = await app.api.engineer.post('/api/v1/bridges').send(steel).expect(201);
  expect(added.body).toMatchObject({ basis: 'drawing', crossSection: { kind: 'girders' } });
  const edit = (changes: object) =>
    app.api.engineer
      .put(`/api/v1/bridges/${steel.id}`)
      .send({ ...added.body, drawing: { ...steel.drawing, ...changes } });
  const refused = await edit({ composite: false, topUnbracedLength: 30 }).expect(400);
  expect(refused.body.errors).toMatchObject([{ field: 'drawing.positiveMomentResistance' }]);
  const edited = await edit({ webLossPercent: 5 }).expect(200);
  expect(edited.body.version).toBe(2);
  expect(shearOf(edited.body)).toBeCloseTo(0.95 * WEB_SHEAR, 8);
});
