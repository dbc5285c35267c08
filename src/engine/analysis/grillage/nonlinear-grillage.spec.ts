import { GIRDERS } from '../../../../test/support/refined-bridges';
import { compositeCurve, compositeSection } from './composite-section';
import { deckCurves } from './deck-curve';
import { MomentCurvature } from './moment-curvature';
import { NonlinearGrillage } from './nonlinear-grillage';
import { grillageStiffness } from './stiffness';

const plastic = (moment: number, rigidity: number) =>
  new MomentCurvature([0, moment / rigidity], [0, moment]);
const load = (center: number, at = 30) => [{ at, weight: 1, patches: [{ center, width: 1, share: 1 }] }];
const error = (value: number, expected: number) => Math.abs(value / expected - 1);

function collapse(strengths: number[], deckMoment: number, center: number, deadMoment = 0) {
  const layout = { girderCount: strengths.length, girderSpacing: 8, overhang: 0 };
  const deck = { bending: plastic(deckMoment, 1e5), twisting: plastic(1e-9, 1e-3) };
  const girders = strengths.map((moment) => plastic(moment, 4e6));
  return new NonlinearGrillage(60, layout, load(center), 30).capacity({ girders, deck, deadMoment }, 3);
}

describe('collapse by hand, on a 60 ft span with girders 8 ft apart', () => {
  it('one girder hinges at 4·(Mp − Md)/L', () => {
    expect(error(collapse([1000], 1, 0, 300), (4 * 700) / 60)).toBeLessThan(0.005);
  });

  it('a strong deck brings every girder to its plastic moment', () => {
    expect(error(collapse([900, 1000, 900], 200, 8, 300), (4 * (2800 - 900)) / 60)).toBeLessThan(0.005);
  });

  it('a weak deck yields along the loaded girder, and adds m·L/S', () => {
    expect(error(collapse([1000, 1000, 1000], 2, 8), (4 * 1000) / 60 + (2 * 60) / 8)).toBeLessThan(0.005);
  });

  it('a strong deck loaded over an outer girder turns about the far one', () => {
    expect(error(collapse([1000, 1000, 1000], 200, 0), (4 * (1000 + 1000 / 2)) / 60)).toBeLessThan(0.005);
  });
});

describe('the composite girder', () => {
  const curve = compositeCurve(compositeSection(GIRDERS));

  it('reaches the plastic moment of the stress block', () => {
    const tension = 50 * (2 * 12 * 0.75 + 31.5 * 0.5);
    const block = tension / (0.85 * 4 * 88.8);
    expect(error(curve.ultimate, (tension * (33 / 2 + 8 - block / 2)) / 12)).toBeLessThan(0.003);
  });

  it("starts at the transformed section's stiffness, and only softens", () => {
    const deckArea = (88.8 * 8 * 3640) / 29_000;
    const steel = (12 * 33 ** 3 - 11.5 * 31.5 ** 3) / 12;
    const inertia = steel + (deckArea * 64) / 12 + (20.5 ** 2 * deckArea * 33.75) / (deckArea + 33.75);
    expect(error(grillageStiffness(GIRDERS).girderBending, (29_000 * inertia) / 144)).toBeLessThan(1e-9);
    expect(error(curve.slopeAt(0), (29_000 * inertia) / 144)).toBeLessThan(0.002);
    const slopes = curve.curvatures.map((curvature) => curve.slopeAt(1.001 * curvature));
    slopes.slice(1).forEach((slope, i) => expect(slope).toBeLessThanOrEqual(slopes[i] * (1 + 1e-6)));
  });

  it('deflects by PL³/48EI while elastic', () => {
    const beam = new NonlinearGrillage(60, { ...GIRDERS, girderCount: 1 }, load(2.5), 30);
    const force = beam.capacity({ girders: [curve], deck: deckCurves(GIRDERS), deadMoment: 200 }, 0.02);
    expect(error(force, (48 * curve.slopeAt(0) * 0.02) / 60 ** 3)).toBeLessThan(0.01);
  });

  it('gives a bridge whose capacity moves under 1% on a mesh twice as fine', () => {
    const state = { girders: Array(5).fill(curve), deck: deckCurves(GIRDERS), deadMoment: 560 };
    const loads = [14, 28, 42].flatMap((at) => [...load(4.5, at), ...load(10.5, at)]);
    const [usual, fine] = [1, 2].map((fineness) =>
      new NonlinearGrillage(60, GIRDERS, loads, 28, fineness).capacity(state, 0.6),
    );
    expect(error(usual, fine)).toBeLessThan(0.01);
  });
});
