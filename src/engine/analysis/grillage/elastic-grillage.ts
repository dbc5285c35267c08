import type { Beam, Effect } from '../../bridge';
import { sum } from '../../numeric';
import type { BandMatrix } from '../band-matrix';
import { pointsAt, supportPositions } from '../beam';
import {
  type DeckInfluence,
  type DeckLoad,
  type DeckModel,
  type MomentField,
  wheelsOf,
} from '../deck/deck-model';
import { addScaled, locate } from '../deck/grid';
import { BESIDE_FT } from '../deck/vehicle-shares';
import type { Patch } from '../deck/wheel-layout';
import { momentLine, shearLines } from '../influence-line';
import { addStiffness, curvatureOf, deckJoints, girderJoint, matrixFor, spread, twistJoints } from './joints';
import { type GirderLayout, Mesh } from './mesh';
import type { GrillageStiffness } from './stiffness';

const SEGMENTS_PER_SPAN = 32;
const SEGMENTS_PER_BAY = 6;

/** An effect as a sum of the girder's moments at some stations. */
type MomentTerms = readonly [station: number, weight: number][];

/** For a unit load on each line: the effect in each girder, with the load at each station in turn. */
type Surface = Float64Array[];

/** Girders and a deck, linear elastic, on simple or continuous spans. */
export class ElasticGrillage implements DeckModel {
  readonly lateralStep = 0.25;
  readonly members: readonly number[];
  private readonly mesh: Mesh;
  private readonly rigidities: readonly number[];
  private readonly matrix: BandMatrix;

  /** `sections` are the places at which influences will be asked for. */
  constructor(
    private readonly beam: Beam,
    layout: GirderLayout,
    stiffness: GrillageStiffness,
    sections: readonly number[],
    fineness = 1,
  ) {
    const mesh = new Mesh(beam, layout, {
      segmentsPerSpan: SEGMENTS_PER_SPAN * fineness,
      segmentsPerBay: SEGMENTS_PER_BAY * fineness,
      through: sections,
    });
    this.mesh = mesh;
    this.members = mesh.girders;
    this.rigidities = relativeStiffness(beam, mesh.stations).map((ratio) => ratio * stiffness.girderBending);
    const joints = [
      ...mesh.girders.flatMap((_, girder) =>
        this.rigidities.map((rigidity, station) => ({ ...girderJoint(mesh, girder, station), rigidity })),
      ),
      ...deckJoints(mesh).map((joint) => ({ ...joint, rigidity: stiffness.deckBending })),
      ...twistJoints(mesh).map((joint) => ({ ...joint, rigidity: stiffness.twisting })),
    ];
    this.matrix = matrixFor(mesh, joints);
    for (const joint of joints) addStiffness(this.matrix, joint, joint.rigidity);
    this.matrix.factor();
  }

  momentField(loads: readonly DeckLoad[]): MomentField {
    const { mesh } = this;
    const deflections = this.matrix.solve(mesh.loadVector(loads, 'deck'));
    const moments = this.rigidities.map((rigidity, station) =>
      mesh.girders.map(
        (_, girder) => rigidity * curvatureOf(girderJoint(mesh, girder, station), deflections),
      ),
    );
    return { along: [...mesh.stations], across: [...mesh.girders], moments, wheels: wheelsOf(loads) };
  }

  influences(effect: Effect, at: number): DeckInfluence[] {
    const station = this.mesh.stationAt(at);
    if (effect === 'shear') {
      const beamLines = shearLines(this.beam, at);
      return pointsAt(this.beam, at).map(({ span, offset }, i) => {
        const sides = offset === 0 ? [1] : offset === this.beam.spans[span] ? [-1] : [-1, 1];
        return { beamLine: beamLines[i], ...this.shearInfluence(station, sides) };
      });
    }
    const surface = this.surface([[station, 1]]);
    const effectsOf = (patches: readonly Patch[]): Float64Array[] =>
      this.effectsUnder(surface, this.mesh.lineShares(patches, 'deck'));
    return [{ beamLine: momentLine(this.beam, at), stations: this.mesh.stations, effectsOf }];
  }

  /**
   * Shear is the slope of the moment in the bar on one or both `sides` of a station, and it jumps by a
   * girder's part of a load that passes. Wheels reach the girders by the lever rule, as they do at a support.
   */
  private shearInfluence(station: number, sides: readonly number[]): Omit<DeckInfluence, 'beamLine'> {
    const { mesh } = this;
    const at = mesh.stations[station];
    const surface = this.surface(
      sides.flatMap((side): MomentTerms => {
        const weight = 1 / (sides.length * (mesh.stations[station + side] - at));
        return [
          [station + side, weight],
          [station, -weight],
        ];
      }),
    );
    const after = sides.filter((side) => side > 0).length / sides.length;
    return {
      stations: mesh.stations.toSpliced(station, 1, at - BESIDE_FT, at + BESIDE_FT),
      effectsOf: (patches) => {
        const shares = mesh.lineShares(patches, 'girders');
        const effects = this.effectsUnder(surface, shares);
        const jumps = Float64Array.from(mesh.girders, (_, girder) => shares.get(mesh.lineOf(girder)) ?? 0);
        const beside = [after - 1, after].map((part) => addScaled(effects[station].slice(), part, jumps));
        return effects.toSpliced(station, 1, ...beside);
      },
    };
  }

  /** By reciprocity, one solve gives a girder's effect for a unit load at every node. */
  private surface(terms: MomentTerms): Surface {
    const { mesh } = this;
    const byGirder = mesh.girders.map((_, girder) => {
      const vector = new Float64Array(mesh.size);
      for (const [station, weight] of terms) {
        spread(girderJoint(mesh, girder, station), weight * this.rigidities[station], vector);
      }
      return this.matrix.solve(vector);
    });
    return mesh.lines.map((_, line) =>
      Float64Array.from(
        mesh.stations.flatMap((_, station) =>
          byGirder.map((vector) => vector[mesh.node(station, line)] ?? 0),
        ),
      ),
    );
  }

  private effectsUnder(surface: Surface, lineShares: Map<number, number>): Float64Array[] {
    const effects = new Float64Array(surface[0].length);
    for (const [line, share] of lineShares) addScaled(effects, share, surface[line]);
    const { length } = this.members;
    return this.mesh.stations.map((_, station) => effects.subarray(station * length, (station + 1) * length));
  }
}

/** At each station, over the mean of the spans. A joint at a pier is half of a bar from each span. */
function relativeStiffness(beam: Beam, stations: readonly number[]): number[] {
  const { stiffness } = beam;
  if (!stiffness) return stations.map(() => 1);
  const supports = supportPositions(beam);
  const mean = sum(stiffness) / stiffness.length;
  return stations.map((at, i) => {
    const [before, after] = [stations[i - 1] ?? at, stations[i + 1] ?? at];
    const flexibility = (end: number): number =>
      Math.abs(end - at) / stiffness[locate(supports, (at + end) / 2).index];
    return (after - before) / (flexibility(before) + flexibility(after)) / mean;
  });
}
