import fc from 'fast-check';
import { exampleBridge } from '../../../test/support/bridges';
import { anyBridge } from '../../../test/support/random-bridges';
import { NYS_LRFR } from '../rating/rules/built-in-rules';
import { ratedSections } from '../rating/rated-section';
import { loadedSection, sectionReliability } from '../rating/section-reliability';
import { form } from './form';
import type { LimitState } from './limit-state';
import { combinedBeta, LEAST_BETA, permitCases, trafficCases } from './load-cases';
import { memberLimitState } from './member-limit-state';
import { importanceSampling } from './monte-carlo';
import { normalCdf, normalQuantile } from './normal';
import { gumbel, lognormal, normal, type RandomVariable, shiftedExponential } from './random-variable';
import { isSurelyReliable } from './safe-radius';

function difference(resistance: RandomVariable, load: RandomVariable): LimitState {
  return {
    variables: [resistance, load],
    margin: ([r, s], gradient) => {
      [gradient[0], gradient[1]] = [1, -1];
      return r - s;
    },
  };
}

it('has the tabulated tails of the normal distribution', () => {
  expect(normalCdf(-3)).toBeCloseTo(0.001349898, 9);
  expect(normalCdf(-8) / 6.220960574e-16).toBeCloseTo(1, 8);
  expect(normalQuantile(1e-9)).toBeCloseTo(-5.997807, 5);
});

describe('FORM', () => {
  it('gives β, the design point and the sensitivities of two normals', () => {
    const result = form(difference(normal('R', 100, 0.08), normal('S', 60, 0.1)));
    expect(result).toMatchObject({
      converged: true,
      beta: expect.closeTo(4, 8),
      designPoint: [expect.closeTo(74.4, 6), expect.closeTo(74.4, 6)],
      sensitivities: [expect.closeTo(-0.8, 8), expect.closeTo(0.6, 8)],
    });
  });

  it('gives a negative β when the mean fails', () => {
    expect(form(difference(normal('R', 60, 0.1), normal('S', 100, 0.08))).beta).toBeCloseTo(-4, 8);
  });

  it('gives the closed form for two lognormals', () => {
    const beta = Math.log(2 * Math.sqrt(1.04 / 1.01)) / Math.sqrt(Math.log(1.01 * 1.04));
    expect(form(difference(lognormal('R', 100, 0.1), lognormal('S', 50, 0.2))).beta).toBeCloseTo(beta, 6);
  });

  it('gives the exact tail of a Gumbel and of an exponential load', () => {
    const gumbelTail = 1 - Math.exp(-Math.exp(-((Math.PI * 4) / Math.sqrt(6) + 0.5772156649)));
    expect(normalCdf(-form(difference(normal('R', 90, 0), gumbel('S', 50, 0.2))).beta)).toBeCloseTo(
      gumbelTail,
      7,
    );
    const { beta } = form(difference(normal('R', 90, 0), shiftedExponential('S', 50, 8)));
    expect(normalCdf(-beta)).toBeCloseTo(Math.exp(-5), 7);
  });

  it('reports running out of iterations, and a margin that never fails, as unconverged', () => {
    expect(form(difference(lognormal('R', 100, 0.1), gumbel('S', 30, 0.3)), 1).converged).toBe(false);
    const safe: LimitState = {
      variables: [normal('X', 1, 1)],
      margin: ([x], gradient) => ((gradient[0] = 2 * x), 1 + x * x),
    };
    expect(form(safe).converged).toBe(false);
  });

  it('converges on every load case of any bridge, and never contradicts the quick bound', () => {
    let cleared = 0;
    const crossings = fc.constantFrom('annual', 'single', 'crawl' as const);
    const property = fc.property(
      anyBridge,
      crossings,
      fc.integer({ min: 1, max: 40 }),
      (bridge, crossing, tenths) => {
        for (const rated of ratedSections(bridge, NYS_LRFR)) {
          const loaded = loadedSection(rated);
          const permit = {
            effect: (tenths / 10) * loaded.hl93,
            divisibleGrossKip: tenths % 2 ? 100 : undefined,
          };
          for (const cases of [trafficCases(loaded), permitCases(loaded, permit, crossing)]) {
            const { converged, beta } = sectionReliability(rated, cases);
            expect(converged).toBe(true);
            if (!isSurelyReliable(rated.section, cases)) continue;
            cleared++;
            expect(beta).toBeGreaterThan(LEAST_BETA);
          }
        }
      },
    );
    fc.assert(property, { seed: 5, numRuns: 600 });
    expect(cleared).toBeGreaterThan(1000);
  });
});

describe('importance sampling', () => {
  const options = { seed: 1, samples: 20_000 };

  it('finds a closed-form β within its standard error, and repeats with its seed', () => {
    const state = difference(normal('R', 100, 0.08), normal('S', 60, 0.1));
    const result = importanceSampling(state, options);
    expect(result.converged).toBe(true);
    expect(Math.abs(result.beta - 4)).toBeLessThan(3 * result.betaStandardError);
    expect(importanceSampling(state, options)).toEqual(result);
    expect(importanceSampling(state, { ...options, seed: 2 }).beta).not.toBe(result.beta);
  });

  it('is unconverged with too few samples', () => {
    const state = difference(normal('R', 100, 0.08), normal('S', 60, 0.1));
    expect(importanceSampling(state, { seed: 1, samples: 20 }).converged).toBe(false);
  });

  it('agrees with FORM within 0.03 on the β shown for traffic, an annual permit and a single trip', () => {
    const [rated] = ratedSections(exampleBridge(), NYS_LRFR);
    const loaded = loadedSection(rated);
    const permit = { effect: 2371.5 };
    for (const all of [
      trafficCases(loaded),
      permitCases(loaded, permit, 'annual'),
      permitCases(loaded, permit, 'single'),
    ]) {
      const simulated = all.cases.map(({ load, probability }) => ({
        probability,
        beta: importanceSampling(memberLimitState(rated.section, load), options).beta,
      }));
      expect(
        Math.abs(combinedBeta(all.combination, simulated) - sectionReliability(rated, all).beta),
      ).toBeLessThan(0.03);
    }
  });
});
