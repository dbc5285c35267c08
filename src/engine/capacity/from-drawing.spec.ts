import examples from '../../../examples/drawings.json';
import { exampleBridge } from '../../../test/support/bridges';
import { effectAt } from '../analysis/section-effects';
import { HL93_LOAD } from '../analysis/live-load';
import type { Effect } from '../bridge';
import { PUBLISHED_SLABS } from '../calibration/published/mahmoud-slabs';
import { checkBridge } from '../check-bridge';
import { rateBridge } from '../rating/rate-bridge';
import { flexure } from './concrete-flexure';
import { momentDistribution } from './distribution-factors';
import type { Drawing } from './drawing';
import { computeDrawing, withSectionsFromDrawing } from './from-drawing';

const [STEEL, PRESTRESSED, T_BEAM, SLAB] = examples.bridges.map(({ drawing }) => drawing as Drawing);
const [INTERIOR, EXTERIOR] = [0, 1];

function sectionAt(base: Drawing, changes: object, effect: Effect, at?: number, unit = INTERIOR, lanes = 2) {
  const { sections } = computeDrawing({ ...base, ...changes }, lanes).units[unit];
  return sections.find((one) => one.effect === effect && (at === undefined || Math.abs(one.at - at) < 1e-4))!;
}
const near = (value: number, expected: number, share: number) =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(share);

describe('Park’s 18 m T-girder', () => {
  const [FT, IN, KSI, KCF, KIP_FT] = [0.3048, 0.0254, 6.894757, 157.0875, 1.355818];
  const park = (steelCm2: number) => ({
    spans: [18 / FT],
    girderSpacing: 2.25 / FT,
    deckThicknessIn: 0.2 / IN,
    depthIn: 1.15 / IN,
    webThicknessIn: 0.4 / IN,
    concreteKsi: 28 / KSI,
    barYieldKsi: 400 / KSI,
    bottomBarsIn2: steelCm2 / 2.54 ** 2,
    bottomBarsHeightIn: (1.35 - 1.205) / IN,
    barLossPercent: 0,
    concreteKcf: 23.54 / KCF,
    wearingSurfaceIn: 0.08 / IN,
    wearingSurfaceKcf: 22.06 / KCF,
    barrierKipPerFt: 0,
  });

  it('has his dead load moments', () => {
    const { dc2, dw } = sectionAt(T_BEAM, park(75.34), 'positive-moment', 9 / FT);
    expect([dc2 * KIP_FT, dw * KIP_FT]).toEqual([expect.closeTo(867.57, 1), expect.closeTo(160.82, 1)]);
  });

  it.each([
    [75.34, 3192],
    [77.19, 3268],
  ])('resists, with %d cm² of steel, %d kN·m', (steel, moment) => {
    const { resistance, phi } = sectionAt(T_BEAM, park(steel), 'positive-moment', 9 / FT);
    expect(phi * resistance * KIP_FT).toBeCloseTo(moment, 0);
  });

  it('has the distribution factors of his SI formulas, whose second he misprints as 0.627', () => {
    const severalLanes = 0.075 + (2250 / 2900) ** 0.6 * (2250 / 18_000) ** 0.2;
    const { oneLane, multiLane } = momentDistribution(2.25 / FT, 18 / FT);
    expect([oneLane, multiLane]).toEqual([expect.closeTo(0.474, 2), expect.closeTo(severalLanes, 2)]);
  });
});

describe('Mahmoud’s slabs', () => {
  // Four entries of Table 2.2 do not follow from the strip formula.
  const CORRECTED: Record<string, number> = { '1 46': 63.6, '2 46': 66.1, '1 54': 75.9, '2 54': 82.4 };

  it.each(PUBLISHED_SLABS.map((slab) => [...slab]))(
    'has Tables 2.1 and 2.2 for %d lanes and %d ft',
    (lanes, span, width, thickness, dc, dw, strip) => {
      const slab = {
        spans: [span],
        width,
        thicknessIn: 12 * thickness,
        curbWidth: 0,
        concreteKcf: 0.145,
        wearingSurfaceIn: 3,
        barrierKipPerFt: 0,
      };
      const section = sectionAt(SLAB, slab, 'positive-moment', span / 2, INTERIOR, lanes);
      expect([section.dc2, section.dw]).toEqual([expect.closeTo(dc, 2), expect.closeTo(dw, 2)]);
      const share = lanes === 1 ? section.dfOneLane! : section.dfMultiLane!;
      near(
        share * effectAt({ spans: [span] }, 'positive-moment', span / 2, HL93_LOAD),
        CORRECTED[`${lanes} ${span}`] ?? strip,
        0.015,
      );
    },
  );
});

describe('FHWA’s prestressed girder', () => {
  const middle = (changes = {}, unit = INTERIOR) =>
    sectionAt(PRESTRESSED, changes, 'positive-moment', 55, unit, 4);

  it('has its Kg and moment factors', () => {
    const stiffness = computeDrawing(PRESTRESSED, 4).members[0].quantities.find(({ label }) =>
      label.includes('Kg'),
    );
    // The example rounds the modular ratio √(6/4) to 1.225.
    near(stiffness!.value, (2_984_704 * Math.sqrt(1.5)) / 1.225, 1e-5);
    expect(middle()).toMatchObject({
      dfOneLane: expect.closeTo(0.542, 3),
      dfMultiLane: expect.closeTo(0.796, 3),
    });
  });

  it('corrects for skew and for the exterior girder', () => {
    const ratio = 2_984_704 / (12 * 110 * 512);
    const skewed = 1 - 0.25 * ratio ** 0.25 * Math.sqrt(9.667 / 110);
    expect(middle({ skewDegrees: 45 }).dfMultiLane).toBeCloseTo(0.796 * skewed, 3);
    const shear = (0.36 + 9.667 / 25) * (1 + (0.2 * Math.tan(Math.PI / 9)) / ratio ** 0.3);
    expect(sectionAt(PRESTRESSED, {}, 'shear').dfOneLane).toBeCloseTo(shear, 4);
    // Its wheels stand 0.17 and 6.17 ft inside the girder.
    const lever = (1.2 * (9.497 + 3.497)) / (2 * 9.667);
    expect(middle({}, EXTERIOR).dfOneLane).toBeCloseTo(lever, 4);
    expect(middle({ overhang: 1.69 }, EXTERIOR).dfMultiLane).toBeCloseTo(0.77 * 0.796, 3);
  });

  it('has the moment resistance and Service III capacity of a hand calculation', () => {
    const [strands, height, deck] = [6.73, (5.2 * 4 + 1.53 * 8) / 6.73, 116.004];
    const depth = 80 - height;
    const axis = (strands * 270) / (0.85 * 4 * 0.85 * deck + (0.38 * strands * 270) / depth);
    const moment = (strands * 270 * (1 - (0.38 * axis) / depth) * (depth - (0.85 * axis) / 2)) / 12;
    expect(middle()).toMatchObject({ resistance: expect.closeTo(moment, 6), phi: 1 });

    const slab = deck * 8 * Math.sqrt(4 / 6);
    const centroid = (1085 * 36.38 + slab * 76) / (1085 + slab);
    const inertia = 733_320 + 1085 * (centroid - 36.38) ** 2 + (slab * 64) / 12 + slab * (76 - centroid) ** 2;
    const [bare, force, perKipFt] = [733_320 / 36.38, strands * 162, (12 * 110 ** 2) / 8];
    const early = (0.15 * (1085 + deck * 8)) / 144;
    const late = 1.3 / 6 + (9.667 * 2.5 * 0.14) / 12;
    const stress =
      force / 1085 +
      (force * (36.38 - height) - early * perKipFt) / bare -
      (late * perKipFt * centroid) / inertia;
    const capacity = ((stress + 0.19 * Math.sqrt(6)) * inertia) / centroid / 12;
    expect(middle().service).toEqual({
      limitState: 'service-iii',
      liveLoadCapacity: expect.closeTo(capacity, 6),
    });
  });

  it('has the shear resistance of uncracked concrete where the prestress holds the web closed', () => {
    const strands = { straightStrandsIn2: 9, harpedStrandsIn2: 1 };
    const depth = 76 - (0.85 * 9 * 270) / (0.85 * 4 * 0.85 * 116.004 + (0.38 * 9 * 270) / 76) / 2;
    const shear =
      depth * (0.0316 * 4.8 * Math.sqrt(6) * 8 + (0.4 * 60) / 12 / Math.tan((29 * Math.PI) / 180));
    expect(sectionAt(PRESTRESSED, strands, 'shear', 4.8).resistance).toBeCloseTo(shear, 6);
    expect(
      sectionAt(PRESTRESSED, { ...strands, straightStrandsIn2: 2 }, 'shear', 4.8).resistance,
    ).toBeLessThan(0.8 * shear);
  });

  it('carries its own weight on simple spans when made continuous', () => {
    const pier = sectionAt(
      PRESTRESSED,
      { spans: [110, 110], continuous: true, negativeMomentResistance: 4000 },
      'negative-moment',
    );
    expect(pier).toMatchObject({
      resistance: 4000,
      dc1: 0,
      dc2: expect.closeTo(((1.3 / 6) * 110 ** 2) / 8, 8),
    });
  });
});

describe('a steel girder', () => {
  const middle = (changes = {}, unit = INTERIOR) => sectionAt(STEEL, changes, 'positive-moment', 32.5, unit);
  const INERTIA = (12 * 36 ** 3 - 11.375 * 34 ** 3) / 12;
  const PLASTIC = (50 * (12 * 35 + (0.625 * 34 ** 2) / 4)) / 12;
  const BARE = { composite: false, topUnbracedLength: 0 };

  it('has its dead loads', () => {
    const perKipFt = 65 ** 2 / 8;
    expect(middle()).toMatchObject({
      dc1: expect.closeTo((45.25 / 144) * 0.49 * perKipFt, 8),
      dc2: expect.closeTo((0.7 + 0.02 + 0.16) * perKipFt, 8),
      dw: expect.closeTo(((7 * 0.14) / 6) * perKipFt, 8),
    });
  });

  it('has the composite plastic moment, reduced for the depth in compression', () => {
    const block = (45.25 * 50) / (0.85 * 4 * 84);
    expect(middle().resistance).toBeCloseTo(
      ((45.25 * 50 * (26 - block / 2)) / 12) * (1.07 - (0.7 * block) / 44),
      6,
    );
  });

  it('has Fy·Z and 0.80·Fy in service when not composite', () => {
    const { resistance, service, dc1, dc2, dw } = middle(BARE);
    expect(resistance).toBeCloseTo(PLASTIC, 6);
    expect(service?.liveLoadCapacity).toBeCloseTo((40 * INERTIA) / 18 / 12 - dc1 - dc2 - dw, 6);
  });

  it('has Service II by stages when composite', () => {
    const modulus = (ratio: number) => {
      const slab = (84 * 8) / ratio;
      const centroid = (45.25 * 18 + slab * 40) / (45.25 + slab);
      return (
        (INERTIA + 45.25 * (centroid - 18) ** 2 + (slab * 64) / 12 + slab * (40 - centroid) ** 2) / centroid
      );
    };
    const [ratio, perKipFt] = [29_000 / 3640, (12 * 65 ** 2) / 8];
    const dead =
      (((45.25 / 144) * 0.49 + 0.72) * perKipFt * 18) / INERTIA +
      ((0.16 + 0.98 / 6) * perKipFt) / modulus(3 * ratio);
    expect(middle().service?.liveLoadCapacity).toBeCloseTo(((47.5 - dead) * modulus(ratio)) / 12, 6);
  });

  it('loses resistance, and no weight, to corrosion', () => {
    const lost = middle({ ...BARE, topFlangeLossPercent: 25, bottomFlangeLossPercent: 25 });
    expect(lost.resistance).toBeCloseTo((50 * (9 * 34.75 + (0.625 * 34 ** 2) / 4)) / 12, 6);
    expect(lost.dc1).toBe(middle().dc1);
    expect(sectionAt(STEEL, {}, 'shear').resistance).toBeCloseTo(0.58 * 50 * 34 * 0.625, 8);
    const buckling = (1.57 * 29_000 * 5) / 50 / (34 / 0.3125) ** 2;
    expect(sectionAt(STEEL, { webLossPercent: 50 }, 'shear').resistance).toBeCloseTo(
      buckling * 0.58 * 50 * 34 * 0.3125,
      8,
    );
  });

  it('takes wL²/8 and the steel alone over a braced pier', () => {
    const pier = sectionAt(
      STEEL,
      { spans: [65, 65], continuous: true, bottomUnbracedLength: 6 },
      'negative-moment',
    );
    expect(pier).toMatchObject({
      at: 65,
      resistance: expect.closeTo(PLASTIC, 6),
      dw: expect.closeTo(middle().dw, 8),
    });
  });

  it('gives the exterior girder the share of a rigid cross-section where that is more', () => {
    // Trucks centered 10 and −2 ft from the middle of girders at 0, ±7 and ±14 ft.
    expect(middle({}, EXTERIOR).dfMultiLane).toBeCloseTo(2 / 5 + (14 * 8) / 490, 10);
  });

  it('uses the lever rule with three girders', () => {
    expect(middle({ girderCount: 3, girderSpacing: 10 })).toMatchObject({
      dfOneLane: expect.closeTo(1.2 * 0.7, 10),
      dfMultiLane: expect.closeTo((0.4 + 1 + 0.6) / 2, 10),
    });
  });
});

it('has a T-beam’s shear from its concrete and stirrups, at 0.72 of its depth from the support', () => {
  const depth = 35.5 - (11.25 * 40) / (0.85 * 3 * 72) / 2;
  expect(sectionAt(T_BEAM, {}, 'shear', 2.4).resistance).toBeCloseTo(
    depth * (0.0632 * Math.sqrt(3) * 16 + (0.4 * 40) / 8),
    8,
  );
});

it('rates shear again where the stirrups open out, and counts none that are too far apart', () => {
  const depth = 35.5 - (11.25 * 40) / (0.85 * 3 * 72) / 2;
  const beta = ((4.8 / (1 + (750 * 40) / 29_000)) * 51) / (39 + depth);
  const { resistance } = sectionAt(T_BEAM, { endZoneLength: 10, middleStirrupSpacingIn: 30 }, 'shear', 30);
  expect(resistance).toBeCloseTo(0.0316 * beta * Math.sqrt(3) * 16 * depth, 8);
});

it.each([
  [
    STEEL,
    { depthIn: 90, webThicknessIn: 0.375, yieldKsi: 36, concreteKsi: 6 },
    /positiveMomentResistance.*slender/,
  ],
  [STEEL, { composite: false, topUnbracedLength: 20 }, /positiveMomentResistance.*unbraced for 20 ft/],
  [STEEL, { composite: false }, /unbraced length is not given/],
  [
    STEEL,
    { spans: [65, 65], continuous: true, bottomUnbracedLength: 20 },
    /negativeMomentResistance.*unbraced/,
  ],
  [T_BEAM, { spans: [40, 40], continuous: true }, /no top bars/],
  [SLAB, { bottomBarsIn2: 11 }, /would crush/],
  [SLAB, { topBarsDepthIn: undefined }, /drawing\.topBarsDepthIn: This is missing/],
  [SLAB, { thicknessIn: 400 }, /drawing\.thicknessIn/],
  [T_BEAM, { barLossPercnt: 20 }, /no such field/],
  [PRESTRESSED, { spans: [110, 110], continuous: true }, /negativeMomentResistance/],
])('refuses drawing %#, naming the field and the cause', (base, changes, message) => {
  expect(() => computeDrawing({ ...base, ...changes } as Drawing, 2)).toThrow(message);
});

it.each([STEEL, PRESTRESSED, T_BEAM, SLAB])('gives a sound bridge of twenty $kind spans', (base) => {
  const drawing = { ...base, spans: Array(20).fill(base.spans[0] + 0.3) };
  const bridge = {
    id: 'A',
    lanes: 2,
    adtt: 100,
    status: 'open',
    notGoverning: [],
    units: [],
    drawing,
  } as const;
  expect(checkBridge(withSectionsFromDrawing(bridge))).toEqual([]);
});

describe('the edges of the formulas', () => {
  it('brings two trucks closer on a roadway of 20 ft', () => {
    // Girders 20 ft apart under the curbs, with wheels 2, 8, 12 and 18 ft from one of them.
    const deck = { girderCount: 2, girderSpacing: 20, overhang: 1, curbWidth: 1, skewDegrees: 0 };
    expect(sectionAt(T_BEAM, deck, 'shear', undefined, 0).dfMultiLane).toBeCloseTo((18 + 12 + 8 + 2) / 40, 9);
  });

  it('takes no skew reduction on a span too short for it', () => {
    const [square, skewed] = [0, 60].map((skewDegrees) =>
      sectionAt(T_BEAM, { spans: [12], skewDegrees }, 'positive-moment'),
    );
    expect(skewed.dfMultiLane).toBe(square.dfMultiLane);
  });

  it('warns in a rating of a span outside their range', () => {
    const drawn = withSectionsFromDrawing(exampleBridge({}, { drawing: { ...T_BEAM, spans: [12] } }));
    expect(rateBridge(drawn).warnings.map(({ code }) => code)).toContain('distribution-outside-range');
  });

  it('allows bare steel only its yield moment past a skew of 20°', () => {
    const plates = {
      depthIn: 32,
      webThicknessIn: 0.5,
      topFlangeWidthIn: 12,
      bottomFlangeWidthIn: 12,
      topFlangeThicknessIn: 1,
      bottomFlangeThicknessIn: 1,
    };
    const bare = {
      ...plates,
      yieldKsi: 36,
      composite: false,
      topUnbracedLength: 0,
      topFlangeLossPercent: 0,
      webLossPercent: 0,
      bottomFlangeLossPercent: 0,
    };
    const moment = (skewDegrees: number) =>
      sectionAt(STEEL, { ...bare, skewDegrees }, 'positive-moment').resistance;
    expect(moment(20)).toBeCloseTo(3 * (12 * 31 + (0.5 * 30 ** 2) / 4), 4);
    expect(moment(21)).toBeCloseTo((3 * (12 * 32 ** 3 - 11.5 * 30 ** 3)) / 12 / 16, 4);
  });

  it('refuses a bottom flange said to be braced all along', () => {
    const drawing = { ...STEEL, spans: [65, 65], continuous: true, bottomUnbracedLength: 0 };
    expect(() => computeDrawing(drawing, 2)).toThrow(/bottomUnbracedLength/);
  });

  it('lowers φ sooner for 75 ksi bars', () => {
    // With c = 3d/7 the steel's strain is 0.004.
    const zone = { concreteKsi: 4, flangeWidth: 12, flangeDepth: 24, webWidth: 12 };
    const { resistance } = flexure(zone, {
      area: (0.85 * 4 * 0.85 * 9 * 12) / 75,
      depth: 21,
      strengthKsi: 75,
      strands: false,
    });
    expect(resistance.phi).toBeCloseTo(0.75 + (0.15 * (0.004 - 0.00275)) / (0.005 - 0.00275), 9);
  });
});
