import { HL93_LOAD } from '../../analysis/live-load';
import { effectAt } from '../../analysis/section-effects';
import type { Material } from '../../bridge';
import { interpolate } from '../../numeric';
import { IMPACT_FACTOR } from '../../rating/rating-factor';
import { DESIGN_BETA, MISSOURI_ADTTS } from '../design-factor';
import { simulateResistance } from '../resistance-simulation';
import { roundedUp, solveFactor } from '../solve-factor';
import { type PublishedTable, withinShare } from './comparison';
import { MISSOURI_ALPHAS, MISSOURI_MEAN_BETAS, MISSOURI_SIMPLE_SPANS } from './missouri-figures';

/** Bias and COV of material and fabrication, then of the resistance. */
const RESISTANCES: [Material, number[]][] = [
  ['reinforced-concrete', [1.15, 0.074, 1.17, 0.09]],
  ['prestressed-concrete', [1.045, 0.033, 1.055, 0.069]],
  ['steel', [1.18, 0.055, 1.23, 0.081]],
];
const QUANTITIES = ['material and fabrication bias', 'material and fabrication COV', 'bias', 'COV'];

const ALPHA_STEP = 0.02;

function alphaFrom(betas: readonly number[]): number {
  const alphas = betas.map((_, i) => 0.62 + ALPHA_STEP * i);
  const range = { name: 'design factor α', boldest: alphas[0], safest: 1 };
  return roundedUp(
    solveFactor((alpha) => [interpolate(alphas, betas, alpha)], { mean: DESIGN_BETA - 1e-6 }, range).factor,
    ALPHA_STEP,
  );
}

export const MISSOURI_TABLES: PublishedTable[] = [
  {
    key: 'kwon-4.15',
    title: 'Kwon Tables 4.15 to 4.17: resistance in bending',
    digits: 3,
    note: "The study averages its own bridges' drawings. Ours is one typical section of each material.",
    compare: () =>
      RESISTANCES.flatMap(([material, printed]) => {
        const { materialAndFabrication, bias, cov } = simulateResistance(material, 1);
        return [materialAndFabrication.bias, materialAndFabrication.cov, bias, cov].map((ours, i) => ({
          ...{ label: `${material}, ${QUANTITIES[i]}`, printed: printed[i], ours },
          tolerance: i % 2 === 0 ? 0.03 : 0.015,
        }));
      }),
  },
  {
    key: 'kwon-5.3',
    title: 'Kwon Tables 5.3 and 5.4: α, solved from the mean β of Tables 5.1 and 5.2',
    digits: 2,
    compare: () =>
      (['moment', 'shear'] as const).flatMap((effect) =>
        MISSOURI_ADTTS.map((adtt, i) => ({
          label: `${effect}, ADTT ${adtt}`,
          ...{
            printed: MISSOURI_ALPHAS[effect][i],
            ours: alphaFrom(MISSOURI_MEAN_BETAS[effect][i]),
            tolerance: 0.001,
          },
        })),
      ),
  },
  {
    key: 'kwon-c',
    title: 'Kwon Appendix C: HL-93 with impact on simple spans, in kip-ft',
    digits: 0,
    compare: () =>
      MISSOURI_SIMPLE_SPANS.map(([bridge, span, at, printed]) => ({
        ...withinShare(
          `${bridge}, ${span} ft`,
          printed,
          effectAt({ spans: [span] }, 'positive-moment', at, HL93_LOAD, IMPACT_FACTOR),
          0.01,
        ),
        misprint: bridge === 'A6219' ? 'This is 9% from what its span gives.' : undefined,
      })),
  },
];
