import { type SlabMoments, slabMoments } from '../../analysis/plate/slab-moments';
import { designResistance, SLAB_SIMULATION, simulateSlab } from '../../reliability/slab/slab-reliability';
import type { ComparedValue, PublishedTable } from './comparison';
import { PUBLISHED_SLABS, type PublishedSlab, publishedRatio } from './mahmoud-slabs';

const labelOf = ([lanes, span]: PublishedSlab): string => `${lanes} lane${lanes > 1 ? 's' : ''}, ${span} ft`;

export function publishedSlabMoments([lanes, span, width, thicknessFt]: PublishedSlab): SlabMoments {
  const slab = { kind: 'slab', width, thicknessIn: 12 * thicknessFt, curbWidth: 0, skewDegrees: 0 } as const;
  return slabMoments({ spans: [span], slab, lanes });
}

/** From the thesis's own moments, so that this checks the reliability model alone. */
function compareBeta(slab: PublishedSlab, momentRatio: number, printed: number): ComparedValue {
  const [, , , , dc, dw, live, impact, , , liveBias] = slab;
  const design = { dc, dw, live, impact, liveBias };
  const { beta } = simulateSlab(design, designResistance(design), momentRatio, {
    ...SLAB_SIMULATION,
    samples: 200_000,
  });
  return { label: labelOf(slab), printed, ours: beta, tolerance: 0.05 };
}

function compareMoments(slab: PublishedSlab): ComparedValue[] {
  const [lanes, span, , , , , strip, , centered, edge] = slab;
  const ours = publishedSlabMoments(slab);
  const value = (
    name: string,
    printed: number,
    moment: number,
    share: number,
    misprint?: string,
  ): ComparedValue => ({
    label: `${labelOf(slab)}, ${name}`,
    printed,
    ours: moment,
    tolerance: share * printed,
    misprint,
  });
  const offFormula = lanes <= 2 && span > 36 ? 'It does not follow from the strip formula.' : undefined;
  const outlier =
    lanes === 3 && span === 24 ? 'It is 13% above both the two-lane and the four-lane value.' : undefined;
  return [
    value('strip', strip, ours.strip.moment, 0.015, offFormula),
    value('centered', centered, ours.centred.moment, 0.075, outlier),
    value('edge', edge, ours.edge.moment, 0.12),
  ];
}

export const MAHMOUD_TABLES: PublishedTable[] = [
  {
    key: 'mahmoud-2.3',
    title: 'Mahmoud 2016, Table 2.3: slab moments under HL-93, kip-ft per foot',
    digits: 2,
    note:
      'His plate moments come from a 1 ft mesh. A converged plate under 10 by 20 in tires is 2 to 7% lower with the ' +
      'trucks centered, and up to 11% higher at the edge, where its peak is beside the free edge.',
    compare: () => PUBLISHED_SLABS.flatMap(compareMoments),
  },
  {
    key: 'mahmoud-4.1',
    title: 'Mahmoud 2016, Table 4.1: β of slabs by the strip method',
    digits: 2,
    compare: () => PUBLISHED_SLABS.map((slab) => compareBeta(slab, 1, slab[11])),
  },
  {
    key: 'mahmoud-4.2',
    title: 'Mahmoud 2016, Table 4.2: β of slabs with his plate-to-strip ratios',
    digits: 2,
    compare: () => PUBLISHED_SLABS.map((slab) => compareBeta(slab, publishedRatio(slab), slab[12])),
  },
];
