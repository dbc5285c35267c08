import fc from 'fast-check';
import { maximumEffect } from '../../analysis/envelope';
import { HL93_LOAD, HS20_LOAD, vehicleLoad } from '../../analysis/live-load';
import { simpleSpanMoment } from '../../analysis/simple-span-moment';
import type { Bridge } from '../../bridge';
import { HS20 } from '../../standard-vehicles';
import { grossWeight, scaleVehicle, vehicleOf } from '../../vehicle';
import { NYS_LRFR } from '../rules/built-in-rules';
import { decideBridge } from '../permits/decide-bridge';
import { type InventoryRecord, statusOfRecord } from './inventory-record';
import { type LoadRequest, permitOf } from '../permits/permit';

const SOUND: InventoryRecord = {
  ...{
    state: '50',
    openStatus: 'A',
    mainKind: 3,
    mainType: 2,
    mainSpans: 1,
    approachSpans: 0,
    longestSpan: 100,
    length: 104,
  },
  ...{
    superstructureCondition: 6,
    substructureCondition: 6,
    ratingMethod: '1',
    operatingMetricTons: 64.8,
    postingLevel: 5,
  },
};
const ONE_AXLE = vehicleOf('One axle', [50], []);

function screen(
  changes: Partial<InventoryRecord>,
  vehicle: LoadRequest['vehicle'] = HS20,
  screeningMargin?: number,
) {
  const inventory = { ...SOUND, ...changes };
  const bridge: Bridge = {
    id: '50:1',
    lanes: 2,
    adtt: 100,
    status: statusOfRecord(inventory),
    notGoverning: [],
    units: [],
    inventory,
  };
  return decideBridge(
    bridge,
    permitOf({ vehicle, category: 'superload', rules: { ...NYS_LRFR, screeningMargin } }),
  );
}

describe('screening', () => {
  it.each([4, 23.9, 100, 350])(
    'gives item 64 over 32.4 for HS20 on a %d ft span rated by load factor',
    (longestSpan) => {
      expect(screen({ longestSpan, operatingMetricTons: 32.4 })).toMatchObject({
        ratingFactor: 1,
        beta: null,
        outcome: 'needs-review',
        basis: 'inventory',
      });
    },
  );

  it('takes the worse of moment and shear', () => {
    // HS20 on 100 ft: 1523.92 kip-ft and 65.28 kip. One axle: PL/4 = 1250 and 50.
    expect(screen({}, ONE_AXLE).ratingFactor).toBeCloseTo((2 * 1523.92) / 1250, 6);
    // On 30 ft: 282.13 kip-ft and 49.6 kip. Two axles 20 ft apart: 150 kip-ft and 26.67 kip.
    const { ratingFactor, screening } = screen({ longestSpan: 30 }, vehicleOf('Two axles', [20, 20], [20]));
    expect(ratingFactor).toBeCloseTo((2 * 49.6) / (80 / 3), 6);
    expect(screening?.governing.effect).toBe('shear');
  });

  it('credits an HL-93 rating with its lane, and impact on axles only', () => {
    // Under the middle axle at x, 1.33·(0.72·x·(95.33 − x) − 112) + 0.32·x·(100 − x) peaks at 2825.51 kip-ft.
    const ratio = 2825.51 / (1.33 * 1250);
    expect(screen({ ratingMethod: '8' }, ONE_AXLE).ratingFactor).toBeCloseTo(2 * ratio, 4);
  });

  it.each<[string, Partial<InventoryRecord>]>([
    ['a truss', { mainType: 10 }],
    ['girders with floor beams', { mainType: 3 }],
    ['a record that leaves room for a short span', { mainSpans: 3, length: 190 }],
  ])('takes one axle against one of 32 kip for %s', (_what, changes) => {
    expect(screen(changes, ONE_AXLE).ratingFactor).toBeCloseTo((2 * 32) / 50, 9);
  });

  it('leaves out short spans where the length rules them out', () => {
    expect(screen({ mainSpans: 2, length: 200 }).screening?.spans).toEqual({
      shortest: 94,
      longest: 100,
      continuous: false,
    });
  });

  it('looks over a pier only if the bridge is continuous', () => {
    const long = vehicleOf('Long', [30, 30, 30, 30], [4, 40, 4]);
    const spans = { mainSpans: 2, longestSpan: 50, length: 106 };
    const [simple, continuous] = [3, 4].map((mainKind) => screen({ ...spans, mainKind }, long));
    expect(simple.screening?.governing.overPier).toBe(false);
    expect(continuous.screening?.governing).toMatchObject({ overPier: true, effect: 'negative-moment' });
    expect(continuous.ratingFactor).toBeLessThan(simple.ratingFactor as number);
  });

  it('approves only at or above a margin', () => {
    expect([undefined, 2.1, 2].map((margin) => screen({}, HS20, margin).outcome)).toEqual([
      'needs-review',
      'needs-review',
      'approved',
    ]);
  });

  it.each<Partial<InventoryRecord>>([
    ...['B', 'D', 'E', 'P', 'R', undefined].map((openStatus) => ({ openStatus })),
    ...[11, 12, 19, 0].map((mainType) => ({ mainType })),
    { superstructureCondition: 3 },
    { substructureCondition: 3 },
    { substructureCondition: undefined },
    { postingLevel: 4 },
    { temporary: true, operatingMetricTons: 0 },
    { longestSpan: 0 },
  ])('sends %j to review whatever the margin', (changes) => {
    expect(screen(changes, HS20, 1).outcome).toBe('needs-review');
  });

  it.each<Partial<InventoryRecord>>([
    ...['0', '4', '5', 'A', 'F'].map((ratingMethod) => ({ ratingMethod })),
    { operatingMetricTons: undefined },
  ])('has no rating factor for %j', (changes) =>
    expect(screen(changes, HS20, 1)).toMatchObject({ outcome: 'needs-review', ratingFactor: null }),
  );

  it.each<Partial<InventoryRecord>>([{ openStatus: 'K' }, { openStatus: 'G' }, { operatingMetricTons: 0 }])(
    'denies %j at any weight',
    (changes) => {
      expect(screen(changes, HS20, 1)).toMatchObject({ outcome: 'denied', heaviestPassingKip: null });
    },
  );

  it.each<Partial<InventoryRecord>>([
    {},
    { ratingMethod: '3', mainKind: 4, mainSpans: 2, longestSpan: 250, length: 500 },
  ])('gives the heaviest weight that passes for %j', (changes) => {
    const heavy = scaleVehicle(HS20, 6);
    const scale = (screen(changes, heavy).heaviestPassingKip as number) / grossWeight(heavy);
    expect([1, 1.001].map((more) => screen(changes, scaleVehicle(heavy, scale * more)).outcome)).toEqual([
      'needs-review',
      'denied',
    ]);
  });

  it("has a closed form that agrees with the beam analysis's search", () => {
    const axles = fc.array(fc.tuple(fc.integer({ min: 2, max: 60 }), fc.integer({ min: 3, max: 40 })), {
      minLength: 1,
      maxLength: 10,
    });
    const trucks = axles.map((list) =>
      vehicleLoad(
        vehicleOf(
          'Any',
          list.map(([kip]) => kip),
          list.map(([, feet]) => feet),
        ),
      ),
    );
    fc.assert(
      fc.property(
        fc.oneof(trucks, fc.constantFrom(HL93_LOAD, HS20_LOAD)),
        fc.integer({ min: 4, max: 300 }),
        (load, span) =>
          expect(simpleSpanMoment(span, load, 1.33)).toBeCloseTo(
            maximumEffect({ spans: [span] }, 'positive-moment', load, 1.33),
            5,
          ),
      ),
      { seed: 1, numRuns: 150 },
    );
  });
});

it('says once that a bridge is posted, and never calls a posted or closed one open', () => {
  expect(screen({ openStatus: 'P', postingLevel: 3 })).toMatchObject({
    outcome: 'needs-review',
    reasons: [{ code: 'inventory-status' }],
    posting: { status: 'posted', singleUnitTons: null },
  });
  expect(screen({ openStatus: 'K' }).posting.status).toBe('closed');
});

it.each([
  ['HS20', '1'],
  ['HL-93', '8'],
] as const)('gives %s the operating rating of method %s on continuous spans', (vehicle, ratingMethod) => {
  const record = { ratingMethod, mainKind: 4, mainSpans: 3, longestSpan: 240, length: 600 };
  expect(screen(record, vehicle).ratingFactor).toBe(2);
});
