import { InputError } from '../../engine/input-error';
import { roundedDown } from '../../engine/rating/phrases';
import {
  analyzeSlab,
  type SlabAnalysis,
  type SlabReliability,
} from '../../engine/reliability/slab/analyze-slab';
import { usualSlabThicknessIn } from '../../engine/reliability/slab/slab-reliability';
import { findDesignLoad, vehicleFrom } from '../calculations/inputs';
import { fixed, print, printJson, table } from '../output';

export interface SlabOptions {
  span: number[];
  width: number;
  lanes: number;
  thickness?: number;
  curb: number;
  skew: number;
  vehicle?: string;
  targetBeta: number;
  seed?: number;
  fields?: boolean;
  json?: boolean;
}

const FLAGS: Record<string, string> = {
  spans: '--span',
  lanes: '--lanes',
  thicknessIn: '--thickness',
  curbWidth: '--curb',
  skewDegrees: '--skew',
  vehicle: '--vehicle',
};

async function analyze({
  span,
  width,
  lanes,
  curb,
  skew,
  targetBeta,
  seed,
  ...options
}: SlabOptions): Promise<SlabAnalysis> {
  const name = options.vehicle;
  const vehicle =
    name === undefined || findDesignLoad(name) === 'HL-93' ? undefined : await vehicleFrom(name);
  const thicknessIn = options.thickness ?? Math.min(72, Math.max(6, usualSlabThicknessIn(span[0])));
  const slab = { kind: 'slab', width, thicknessIn, curbWidth: curb, skewDegrees: skew } as const;
  try {
    return analyzeSlab({ spans: span, slab, lanes, vehicle, targetBeta, seed });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((one) => ({ ...one, field: FLAGS[one.field ?? ''] ?? one.field })),
    );
  }
}

function reliabilityLines({ strip, plate, resistance, targetBeta }: SlabReliability): string[] {
  const rows = [
    ['Strip method', strip],
    ['Plate', plate],
  ] as const;
  return [
    `\nβ of a slab designed by the strip method with a live load factor of 1.75 (Rn ${fixed(resistance, 1)} kip-ft/ft)\n`,
    table(
      ['Live load by', 'β', 'Standard error', `Load factor for β = ${targetBeta}`],
      rows.map(([label, one]) => [
        label,
        roundedDown(one.beta),
        fixed(one.standardError, 3),
        fixed(one.loadFactor, 2),
      ]),
    ),
  ];
}

export async function runSlab(options: SlabOptions): Promise<void> {
  const analysis = await analyze(options);
  const { load, centred, edge, strip, reliability } = analysis;
  if (options.json) {
    return printJson(
      options.fields
        ? analysis
        : { ...analysis, centred: { ...centred, field: undefined }, edge: { ...edge, field: undefined } },
    );
  }
  const plateRows = [
    ['Plate, centered', centred],
    ['Plate, at the edge', edge],
  ] as const;
  const loading = reliability
    ? `${load} in ${options.lanes} lane${options.lanes > 1 ? 's' : ''}`
    : `${load} alone`;
  const excess = Math.max(centred.overStrip, edge.overStrip) - 1;
  print(
    `Slab of ${options.span[0]} by ${options.width} ft, ${loading}, static\n`,
    table(
      ['Method', 'Moment (kip-ft/ft)', 'Over strip', 'Vehicle', 'Along (ft)', 'Across (ft)'],
      [
        ...plateRows.map(([label, one]) => [
          label,
          fixed(one.moment, 2),
          fixed(one.overStrip, 3),
          one.vehicle,
          fixed(one.along, 1),
          fixed(one.across, 1),
        ]),
        [`Strip of ${fixed(strip.width, 2)} ft`, fixed(strip.moment, 2), '1.000', load, null, null],
      ],
    ),
    `\nThe plate's greatest moment is ${fixed(100 * Math.abs(excess), 1)}% ${excess > 0 ? 'more' : 'less'} than the strip method's.`,
    ...(reliability ? reliabilityLines(reliability) : []),
  );
}
