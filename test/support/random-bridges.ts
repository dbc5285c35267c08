import fc from 'fast-check';
import { type Bridge, MATERIALS, type Section } from '../../src/engine/bridge';
import { vehicleOf } from '../../src/engine/vehicle';
import { section } from './bridges';

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((i) => min + ((max - min) * i) / 1000);

export const anyVehicle = fc
  .array(fc.tuple(between(6, 32), between(4, 25)), { minLength: 2, maxLength: 12 })
  .map((axles) =>
    vehicleOf(
      'Random',
      axles.map(([weight]) => weight),
      axles.slice(1).map(([, spacing]) => spacing),
    ),
  );

/** Bridges with no hole, from too weak to stand up to many times too strong. */
export const anyBridge = fc
  .record({
    spans: fc.array(between(20, 260), { minLength: 1, maxLength: 3 }),
    strength: fc.oneof(between(0.3, 2.5), between(0.8, 1.5), between(2, 30)),
    deadShare: between(-0.2, 3),
    girderSpacing: between(4, 12),
    material: fc.constantFrom(...MATERIALS),
    lanes: fc.constantFrom(1, 2, 2, 4),
    adtt: between(0, 7000),
    heaviestBeside: fc.option(between(1, 6), { freq: 2 }),
  })
  .map(({ spans, strength, deadShare, girderSpacing, material, lanes, adtt, heaviestBeside }): Bridge => {
    const sized = (effect: Section['effect'], at: number, live: number) => {
      const dead = deadShare * live;
      const resistance = Math.max(1.3 * dead + 1.8 * strength * live, 0.1 * live);
      return section({
        effect,
        at,
        material,
        girderSpacing,
        resistance,
        dc1: 0.2 * dead,
        dc2: 0.65 * dead,
        dw: 0.15 * dead,
      });
    };
    const sections = [sized('shear', 0, 7 * girderSpacing)];
    let start = 0;
    for (const [i, span] of spans.entries()) {
      const live = 1.3 * span * girderSpacing;
      sections.push(sized('positive-moment', start + 0.45 * span, live));
      start += span;
      if (i < spans.length - 1) sections.push(sized('negative-moment', start, live));
    }
    const point = { loading: 'beside-permit', effect: 'moment', span: 100, cov: 0.1, siteCov: 0.1 } as const;
    const siteModel = heaviestBeside
      ? { name: 'Random', points: [{ ...point, mean: heaviestBeside }] }
      : undefined;
    return {
      siteModel,
      id: 'RANDOM',
      lanes,
      adtt,
      status: 'open',
      notGoverning: [],
      units: [{ spans, sections }],
    };
  });
