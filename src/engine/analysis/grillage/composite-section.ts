import type { GirderCrossSection, SteelGirder } from '../cross-section';
import { MomentCurvature } from './moment-curvature';
import {
  concreteModulusKsi,
  effectiveWidthIn,
  type Rectangle,
  STEEL_MODULUS_KSI,
  steelPlates,
} from './stiffness';

export type SteelCrossSection = GirderCrossSection & { girder: SteelGirder };

/** What resists bending, in kip and inches. */
export interface CompositeSection {
  deck: Rectangle;
  concreteKsi: number;
  plates: readonly Rectangle[];
  yieldKsi: number;
}

const { max, min } = Math;

const FIBERS_PER_RECTANGLE = 24;
const STRESS_BLOCK = 0.85;
/** Curvatures at which the curve is found, over the curvature that yields a fiber a whole depth from the axis. */
const CURVATURE_STEPS = [0.5, 1, 1.2, 1.4, 1.7, 2, 2.5, 3.2, 4.5, 7, 12, 25, 60];

export function compositeSection(section: SteelCrossSection): CompositeSection {
  const { girder, deckThicknessIn: depth, haunchIn = 0 } = section;
  return {
    deck: { top: 0, depth, width: effectiveWidthIn(section) },
    concreteKsi: section.deckConcreteKsi,
    plates: steelPlates(girder, depth + haunchIn),
    yieldKsi: girder.yieldKsi,
  };
}

interface Fiber {
  depth: number;
  area: number;
  modulus: number;
  tension: number;
  compression: number;
}

function fibersOf({ deck, concreteKsi, plates, yieldKsi }: CompositeSection): Fiber[] {
  const slice = ({ top, depth, width }: Rectangle, material: Omit<Fiber, 'depth' | 'area'>): Fiber[] =>
    Array.from({ length: FIBERS_PER_RECTANGLE }, (_, i) => ({
      depth: top + (depth * (i + 0.5)) / FIBERS_PER_RECTANGLE,
      area: (width * depth) / FIBERS_PER_RECTANGLE,
      ...material,
    }));
  const steel = { modulus: STEEL_MODULUS_KSI, tension: yieldKsi, compression: yieldKsi };
  const concrete = {
    modulus: concreteModulusKsi(concreteKsi),
    tension: 0,
    compression: STRESS_BLOCK * concreteKsi,
  };
  return [...slice(deck, concrete), ...plates.flatMap((plate) => slice(plate, steel))];
}

/** Kip-ft at a curvature in 1/in, with the neutral axis found by bisection on the net force. */
function momentAt(fibers: readonly Fiber[], height: number, curvature: number): number {
  let moment = 0;
  for (let above = 0, below = height; below - above > 1e-9 * height;) {
    const axis = (above + below) / 2;
    let force = (moment = 0);
    for (const { depth, area, modulus, tension, compression } of fibers) {
      const stress = max(-compression, min(tension, modulus * curvature * (depth - axis)));
      force += stress * area;
      moment += stress * area * depth;
    }
    if (force > 0) above = axis;
    else below = axis;
  }
  return moment / 12;
}

/** Plane sections, with steel and concrete elastic and then plastic, and no tension in the concrete. */
export function compositeCurve(section: CompositeSection): MomentCurvature {
  const fibers = fibersOf(section);
  const height = Math.max(...section.plates.map(({ top, depth }) => top + depth));
  const curvatures = CURVATURE_STEPS.map((step) => (step * section.yieldKsi) / STEEL_MODULUS_KSI / height);
  return new MomentCurvature(
    [0, ...curvatures.map((perInch) => 12 * perInch)],
    [0, ...curvatures.map((perInch) => momentAt(fibers, height, perInch))],
  );
}
