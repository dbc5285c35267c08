import type { BandMatrix } from '../band-matrix';
import type { DeckLoad } from '../deck/deck-model';
import { addScaled } from '../deck/grid';
import type { DeckCurves } from './deck-curve';
import { findEquilibrium, type LoadedGrillage } from './equilibrium';
import {
  addStiffness,
  deckJoints,
  girderJoint,
  type Joint,
  matrixFor,
  tributary,
  twistJoints,
} from './joints';
import { type GirderLayout, Mesh } from './mesh';
import type { MomentCurvature } from './moment-curvature';

const SEGMENTS_PER_SPAN = 16;
const SEGMENTS_PER_BAY = 2;
const MOST_ADJUSTMENTS = 60;
const DEFLECTION_TOLERANCE = 1e-3;

/** The materials and dead load of one analysis. */
export interface GrillageState {
  girders: readonly MomentCurvature[];
  deck: DeckCurves;
  /** At midspan of each girder, from an even load. */
  deadMoment: number;
}

export interface LoadPoint {
  /** The greatest of any girder, in ft, beyond what dead load causes. */
  deflection: number;
  /** The multiple of the live load that causes it. */
  loadFactor: number;
}

/**
 * A simple span loaded past yield. Curves never unload, so each point is found directly. Wheels
 * reach the girders by the lever rule: punching is not modeled.
 */
export class NonlinearGrillage {
  private readonly joints: Joint[];
  /** Each joint's girder, or how it works in the deck. */
  private readonly owners: (number | keyof DeckCurves)[];
  private readonly girderNodes: number[];
  private readonly live: Float64Array;
  private readonly unitDead: Float64Array;
  private readonly matrix: BandMatrix;
  /** The last deflected shape, which is the best first guess at the next. */
  private shape: Float64Array | undefined;

  /** `hinge` is where the live load's moment is greatest. */
  constructor(span: number, layout: GirderLayout, loads: readonly DeckLoad[], hinge: number, fineness = 1) {
    const mesh = new Mesh({ spans: [span] }, layout, {
      segmentsPerSpan: SEGMENTS_PER_SPAN * fineness,
      segmentsPerBay: SEGMENTS_PER_BAY * fineness,
      through: [hinge],
    });
    const places = mesh.girders.flatMap((_, girder) =>
      mesh.stations.slice(2).map((_, i) => ({ girder, station: i + 1 })),
    );
    const [bending, twisting] = [deckJoints(mesh), twistJoints(mesh)];
    this.joints = [
      ...places.map(({ girder, station }) => girderJoint(mesh, girder, station)),
      ...bending,
      ...twisting,
    ];
    this.owners = [
      ...places.map(({ girder }) => girder),
      ...bending.map(() => 'bending' as const),
      ...twisting.map(() => 'twisting' as const),
    ];
    this.girderNodes = places.map(({ girder, station }) => mesh.node(station, mesh.lineOf(girder)));
    this.live = mesh.loadVector(loads, 'girders');
    this.unitDead = new Float64Array(mesh.size);
    places.forEach(
      ({ station }, i) =>
        (this.unitDead[this.girderNodes[i]] = (8 * tributary(mesh.stations, station)) / span ** 2),
    );
    this.matrix = matrixFor(mesh, this.joints);
  }

  /** The multiple of the live load at which the girder that deflects most reaches each deflection. */
  curve(state: GrillageState, deflections: readonly number[]): LoadPoint[] {
    const { joints, live, matrix } = this;
    const curves = this.owners.map((owner) =>
      typeof owner === 'number' ? state.girders[owner] : state.deck[owner],
    );
    const dead = this.unitDead.map((force) => force * state.deadMoment);
    matrix.clear();
    joints.forEach((joint, i) => addStiffness(matrix, joint, curves[i].slopeAt(0)));
    const settled = matrix.factor().solve(dead.slice());
    this.shape ??= matrix.solve(live.slice());
    return deflections.map((deflection) => ({
      deflection,
      loadFactor: this.pushTo(
        { joints, curves, dead, live, matrix },
        settled,
        this.shape ?? live,
        deflection,
      ),
    }));
  }

  capacity(state: GrillageState, deflectionLimit: number): number {
    return this.curve(state, [deflectionLimit])[0].loadFactor;
  }

  /** Scales a shape to the deflection wanted and lets it find equilibrium, until it stays there. */
  private pushTo(
    grillage: LoadedGrillage,
    settled: Float64Array,
    start: Float64Array,
    deflection: number,
  ): number {
    const greatest = (shape: Float64Array): number =>
      Math.max(...this.girderNodes.map((node) => shape[node]));
    let shape = start;
    let [scale, previousScale, previous] = [1, 0, 0];
    let ratio = deflection / greatest(shape);
    for (let adjustment = 0; adjustment < MOST_ADJUSTMENTS; adjustment++) {
      const deflections = addScaled(settled.slice(), ratio, shape);
      const loadFactor = findEquilibrium(grillage, deflections);
      shape = addScaled(deflections, -1, settled);
      const reached = greatest(shape);
      if (Math.abs(reached / deflection - 1) < DEFLECTION_TOLERANCE) {
        this.shape = shape;
        return loadFactor;
      }
      // The secant method on the scale of the live load's displacement.
      const secant = 1 + ((deflection - reached) * (1 - previousScale / scale)) / (reached - previous);
      ratio =
        secant > 0.5 && secant < 2 && (secant - 1) * (deflection - reached) > 0
          ? secant
          : deflection / reached;
      [previousScale, previous, scale] = [scale, reached, scale * ratio];
    }
    throw new RangeError('The nonlinear grillage did not settle at the deflection limit.');
  }
}
