import type { Beam } from '../../bridge';
import { SUPPORT_TOLERANCE_FT, supportPositions } from '../beam';
import type { GirderCrossSection } from '../cross-section';
import type { DeckLoad } from '../deck/deck-model';
import { evenly, leverShares, locate } from '../deck/grid';
import type { Patch } from '../deck/wheel-layout';

export type GirderLayout = Pick<GirderCrossSection, 'girderCount' | 'girderSpacing' | 'overhang'>;

export interface MeshOptions {
  segmentsPerSpan: number;
  /** The deck between two girders is divided into this many segments. */
  segmentsPerBay: number;
  /** Places along the beam that must be stations. */
  through: readonly number[];
}

function stationsOf(beam: Beam, { segmentsPerSpan, through }: MeshOptions): number[] {
  const supports = supportPositions(beam);
  const fixed = [...supports];
  for (const at of through) if (fixed.every((x) => Math.abs(x - at) > SUPPORT_TOLERANCE_FT)) fixed.push(at);
  fixed.sort((a, b) => a - b);
  const between = fixed.slice(1).flatMap((to, i) => {
    const span = beam.spans[locate(supports, (fixed[i] + to) / 2).index];
    return evenly(fixed[i], to, Math.ceil((segmentsPerSpan * (to - fixed[i])) / span - 1e-9)).slice(1);
  });
  return [0, ...between];
}

/** Nodes where stations along the bridge cross lines along it. Each has one unknown: its deflection. */
export class Mesh {
  readonly stations: readonly number[];
  /** From the left edge of the deck. */
  readonly lines: readonly number[];
  readonly girders: readonly number[];
  readonly size: number;
  private readonly segmentsPerBay: number;
  /** Each station's number among those that are free to deflect, or −1 at a support. */
  private readonly rows: readonly number[];
  private readonly freeStations: number;

  constructor(beam: Beam, { girderCount, girderSpacing, overhang }: GirderLayout, options: MeshOptions) {
    const supports = supportPositions(beam);
    const last = overhang + (girderCount - 1) * girderSpacing;
    let free = 0;
    this.segmentsPerBay = options.segmentsPerBay;
    this.stations = stationsOf(beam, options);
    this.girders = evenly(overhang, last, girderCount - 1);
    this.lines = evenly(overhang, last, (girderCount - 1) * options.segmentsPerBay);
    this.rows = this.stations.map((station) => (supports.includes(station) ? -1 : free++));
    this.freeStations = free;
    this.size = free * this.lines.length;
  }

  lineOf(girder: number): number {
    return girder * this.segmentsPerBay;
  }

  stationAt(at: number): number {
    const { index, fraction } = locate(this.stations, at);
    return index + Math.round(fraction);
  }

  /** −1 at a support. Nodes are numbered the short way, which keeps the matrix's band narrow. */
  node(station: number, line: number): number {
    const row = this.rows[station];
    if (row < 0) return -1;
    return this.lines.length <= this.freeStations
      ? row * this.lines.length + line
      : line * this.freeStations + row;
  }

  /** An axle's shares by line: where its wheels stand on the deck, or carried straight to the girders. */
  lineShares(patches: readonly Patch[], onto: 'deck' | 'girders'): Map<number, number> {
    const shares = new Map<number, number>();
    for (const { center, share } of patches) {
      for (const [index, part] of leverShares(onto === 'deck' ? this.lines : this.girders, center)) {
        const line = onto === 'deck' ? index : this.lineOf(index);
        shares.set(line, (shares.get(line) ?? 0) + share * part);
      }
    }
    return shares;
  }

  loadVector(loads: readonly DeckLoad[], onto: 'deck' | 'girders'): Float64Array {
    const forces = new Float64Array(this.size);
    for (const { at, weight, patches } of loads) {
      for (const [station, along] of leverShares(this.stations, at)) {
        for (const [line, across] of this.lineShares(patches, onto)) {
          const node = this.node(station, line);
          if (node >= 0) forces[node] += weight * along * across;
        }
      }
    }
    return forces;
  }
}
