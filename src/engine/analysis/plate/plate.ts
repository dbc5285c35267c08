import type { BandMatrix } from '../band-matrix';
import { evenly } from '../deck/grid';
import { type Patch, TIRE_LENGTH_FT } from '../deck/wheel-layout';
import { nodalMoments, stripLoads, stripStiffness } from './strip-element';

const STRIP_WIDTH_FT = 0.25;
const HARMONICS_PER_FT = 2.5;
const FEWEST_HARMONICS = 40;

/** For each harmonic, the moment at each nodal line under a unit amplitude of one pattern of patches. */
export type Response = readonly Float64Array[];

/** A pattern of patches across the deck, with its amplitude in each harmonic along the span. */
export interface HarmonicLoad {
  response: Response;
  amplitudes: Float64Array;
}

/** Readies a harmonic's equations, and returns what solves them for one load vector. */
export type Solver = (stiffness: BandMatrix) => (loads: Float64Array) => Float64Array;

export interface PlateOptions {
  /** Multiplies the numbers of strips and of harmonics. */
  fineness?: number;
  solver?: Solver;
}

const bandSolver: Solver = (stiffness) => {
  stiffness.factor();
  return (loads) => stiffness.solve(loads.slice());
};

/**
 * A thin plate, simply supported at its ends and free at its sides, as finite strips. Sine harmonics
 * along the span do not interact, so each has a small banded system. Moments do not depend on thickness.
 */
export class Plate {
  readonly nodes: readonly number[];
  private readonly stripWidth: number;
  private readonly waveNumbers: Float64Array;
  private readonly solvers: ReturnType<Solver>[];

  constructor(
    readonly span: number,
    readonly width: number,
    { fineness = 1, solver = bandSolver }: PlateOptions = {},
  ) {
    const strips = 2 * Math.ceil((fineness * width) / STRIP_WIDTH_FT / 2);
    const length = 4 * Math.ceil((fineness * Math.max(FEWEST_HARMONICS, HARMONICS_PER_FT * span)) / 4);
    this.nodes = evenly(0, width, strips);
    this.stripWidth = width / strips;
    this.waveNumbers = Float64Array.from({ length }, (_, m) => ((m + 1) * Math.PI) / span);
    this.solvers = Array.from(this.waveNumbers, (k) => solver(stripStiffness(strips, this.stripWidth, k)));
  }

  get harmonics(): number {
    return this.waveNumbers.length;
  }

  responseTo(patches: readonly Patch[]): Response {
    const loads = stripLoads(this.nodes.length - 1, this.stripWidth, patches);
    return this.solvers.map((solve, m) => nodalMoments(solve(loads), this.stripWidth, this.waveNumbers[m]));
  }

  /** The sine series of a unit load spread over a length of the span: a tire's, unless given. */
  amplitudes(at: number, length = TIRE_LENGTH_FT): Float64Array {
    return this.waveNumbers.map(
      (k) => (4 * Math.sin(k * at) * Math.sin((k * length) / 2)) / (this.span * k * length),
    );
  }

  /** The longitudinal moment per foot at each nodal line of one cross-section. */
  momentsAt(at: number, loads: readonly HarmonicLoad[]): Float64Array {
    const moments = new Float64Array(this.nodes.length);
    const sines = this.waveNumbers.map((k) => Math.sin(k * at));
    for (const load of loads) addSeries(moments, sines, load);
    return moments;
  }
}

/** Most of the plate's time is spent here, so each pass over the nodes takes four harmonics. */
function addSeries(moments: Float64Array, sines: Float64Array, { response, amplitudes }: HarmonicLoad): void {
  for (let m = 0; m < sines.length; m += 4) {
    const [a, b, c, d] = [response[m], response[m + 1], response[m + 2], response[m + 3]];
    const ofA = sines[m] * amplitudes[m];
    const ofB = sines[m + 1] * amplitudes[m + 1];
    const ofC = sines[m + 2] * amplitudes[m + 2];
    const ofD = sines[m + 3] * amplitudes[m + 3];
    for (let i = 0; i < moments.length; i++) moments[i] += ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
  }
}
