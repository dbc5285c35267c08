import { SLAB, WIDE_TRAILER } from '../../../../test/support/refined-bridges';
import { HS20 } from '../../standard-vehicles';
import { patchesOf } from '../deck/wheel-layout';
import { Plate } from './plate';
import { slabMoments } from './slab-moments';

const NU = 0.2;
const error = (value: number, expected: number) => Math.abs(value / expected - 1);
const odd = (count: number) => Array.from({ length: count }, (_, i) => 2 * i + 1);

describe('the plate', () => {
  it.each([
    [18, 18],
    [18, 9],
    [5, 30],
  ])('carries the static moment across the section at %d ft, with an axle at %d ft', (at, axleAt) => {
    const plate = new Plate(36, 24);
    const load = {
      response: plate.responseTo(patchesOf(HS20.axles[1], 4)),
      amplitudes: plate.amplitudes(axleAt),
    };
    const moments = [...plate.momentsAt(at, [load])];
    const total = (moments.reduce((a, b) => a + b) - (moments[0] + moments.at(-1)!) / 2) * plate.nodes[1];
    const underTire = at === axleAt ? 10 / 12 / 8 : 0;
    expect(error(total, (Math.min(at, axleAt) * (36 - Math.max(at, axleAt))) / 36 - underTire)).toBeLessThan(
      0.001,
    );
  });

  it.each([
    [24, 48],
    [30, 30],
    [54, 14],
  ])("matches Lévy's solution for a %d by %d ft plate with free sides under an even load", (span, width) => {
    const levy = (y: number) =>
      odd(8).reduce((moment, m) => {
        const k = (m * Math.PI) / span;
        const [edge, t] = [(k * width) / 2, k * y];
        // Y = 1 + A·cosh(ky) + B·ky·sinh(ky), with no moment and no effective shear at the edge.
        const aOverB = (1 + NU) / (1 - NU) - edge / Math.tanh(edge);
        const b = NU / (((1 - NU) * aOverB + 2) * Math.cosh(edge) + (1 - NU) * edge * Math.sinh(edge));
        const shape = b * (aOverB * Math.cosh(t) + t * Math.sinh(t));
        const amplitude = (4 / (m * Math.PI * k * k)) * Math.sin((m * Math.PI) / 2);
        return moment + amplitude * (1 + (1 - NU) * shape - 2 * NU * b * Math.cosh(t));
      }, 0);
    const plate = new Plate(span, width);
    const response = plate.responseTo([{ center: width / 2, width, share: span * width }]);
    const moments = plate.momentsAt(span / 2, [{ response, amplitudes: plate.amplitudes(span / 2, span) }]);
    expect(error(moments[(moments.length - 1) / 2], levy(0))).toBeLessThan(0.001);
    expect(error(moments[0], levy(width / 2))).toBeLessThan(0.001);
  });

  it('matches the closed form for one tire patch on a very wide plate', () => {
    const [span, length, width] = [20, 10 / 12, 20 / 12];
    const expected = odd(3000).reduce((moment, m) => {
      const k = (m * Math.PI) / span;
      const pressure = (4 * Math.sin((k * length) / 2)) / (span * k * length * width);
      return (
        moment + (pressure / k ** 2) * (1 - Math.exp((-k * width) / 2) * (1 + ((1 - NU) * k * width) / 4))
      );
    }, 0);
    const plate = new Plate(span, 120);
    const load = {
      response: plate.responseTo([{ center: 60, width, share: 1 }]),
      amplitudes: plate.amplitudes(10),
    };
    expect(error(Math.max(...plate.momentsAt(10, [load])), expected)).toBeLessThan(0.005);
  });
});

describe('slab moments', () => {
  it.each([
    [12, 14, 1],
    [24, 36, 3],
    [54, 48, 4],
  ])('move under 1%% when the %d by %d ft model is made twice as fine', (span, width, lanes) => {
    const request = { spans: [span], slab: { ...SLAB, width, thicknessIn: 14 }, lanes };
    const [usual, fine] = [slabMoments(request), slabMoments(request, { fineness: 2 })];
    expect(error(usual.centred.moment, fine.centred.moment)).toBeLessThan(0.01);
    expect(error(usual.edge.moment, fine.edge.moment)).toBeLessThan(0.01);
  });

  it('are lower under a dual-lane trailer than under the same weights on a 6 ft gauge', () => {
    const narrow = {
      name: 'Narrow',
      axles: WIDE_TRAILER.axles.map(({ weight, spacing }) => ({ weight, spacing })),
    };
    const [wide, usual] = [WIDE_TRAILER, narrow].map((vehicle) =>
      slabMoments({ spans: [36], slab: SLAB, lanes: 2, vehicle }),
    );
    expect(wide.strip.moment).toBe(usual.strip.moment);
    expect(wide.edge.moment).toBeLessThan(0.9 * usual.edge.moment);
    // Three 40 kip axles 9 ft apart give 720 kip-ft, and no foot of the slab can take less than the mean.
    expect(wide.centred.moment).toBeGreaterThan(720 / 24);
  });

  it.each([
    [{ spans: [30, 30] }, 'simple spans'],
    [{ spans: [140] }, '8 to 100 ft'],
    [{ spans: [10] }, '8 times the thickness'],
    [{ slab: { ...SLAB, skewDegrees: 21 } }, 'skews up to 20'],
    [{ lanes: 3 }, 'will not fit'],
    [{ lanes: 5 }, 'from 1 to 4'],
    [{ lanes: 1, slab: { ...SLAB, width: 14 }, vehicle: WIDE_TRAILER }, '17.7 ft wide'],
  ])('refuse a slab outside the model: %#', (change, message) => {
    expect(() => slabMoments({ spans: [36], slab: SLAB, lanes: 2, ...change })).toThrow(message);
  });
});
