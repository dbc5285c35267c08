import { BandMatrix } from '../band-matrix';
import type { Mesh } from './mesh';

/**
 * The grillage is rigid bars between joints that hold all of its flexibility (Hencky's bar chain).
 * A joint's curvature is a weighted sum of deflections, and it acts over `extent`: a length of
 * girder, or an area of deck. Moments at joints are in exact equilibrium with the loads.
 */
export interface Joint {
  nodes: readonly number[];
  weights: readonly number[];
  extent: number;
}

function jointOf(nodes: readonly number[], weights: readonly number[], extent: number): Joint {
  return {
    nodes: nodes.filter((node) => node >= 0),
    weights: weights.filter((_, i) => nodes[i] >= 0),
    extent,
  };
}

/** Half of the interval on each side of a point of a grid. */
export function tributary(grid: readonly number[], i: number): number {
  return (grid[Math.min(i + 1, grid.length - 1)] - grid[Math.max(i - 1, 0)]) / 2;
}

/** Sagging curvature: the change of slope over the tributary length. */
function bendWeights(grid: readonly number[], i: number): number[] {
  const [before, after] = [grid[i] - grid[i - 1], grid[i + 1] - grid[i]].map(
    (h) => 1 / (h * tributary(grid, i)),
  );
  return [-before, before + after, -after];
}

export function girderJoint(mesh: Mesh, girder: number, station: number): Joint {
  const { stations } = mesh;
  if (station === 0 || station === stations.length - 1) return jointOf([], [], 0);
  const nodes = [-1, 0, 1].map((step) => mesh.node(station + step, mesh.lineOf(girder)));
  return jointOf(nodes, bendWeights(stations, station), tributary(stations, station));
}

/** The deck bending across the bridge. */
export function deckJoints(mesh: Mesh): Joint[] {
  const { stations, lines } = mesh;
  return stations.flatMap((_, station) =>
    lines.slice(2).map((_, first) => {
      const nodes = [0, 1, 2].map((step) => mesh.node(station, first + step));
      return jointOf(
        nodes,
        bendWeights(lines, first + 1),
        tributary(stations, station) * tributary(lines, first + 1),
      );
    }),
  );
}

/** The twist of each cell of the deck. */
export function twistJoints(mesh: Mesh): Joint[] {
  const { stations, lines } = mesh;
  return stations.slice(1).flatMap((to, i) =>
    lines.slice(1).map((right, j) => {
      const area = (to - stations[i]) * (right - lines[j]);
      const nodes = [mesh.node(i, j), mesh.node(i, j + 1), mesh.node(i + 1, j), mesh.node(i + 1, j + 1)];
      return jointOf(nodes, [1 / area, -1 / area, -1 / area, 1 / area], area);
    }),
  );
}

export function curvatureOf({ nodes, weights }: Joint, deflections: Float64Array): number {
  let curvature = 0;
  for (let i = 0; i < nodes.length; i++) curvature += weights[i] * deflections[nodes[i]];
  return curvature;
}

/** Adds `scale` times the joint's weights to a vector over the nodes. */
export function spread({ nodes, weights }: Joint, scale: number, vector: Float64Array): void {
  for (let i = 0; i < nodes.length; i++) vector[nodes[i]] += scale * weights[i];
}

export function matrixFor(mesh: Mesh, joints: readonly Joint[]): BandMatrix {
  const halfBand = joints.reduce(
    (most, { nodes }) => Math.max(most, Math.max(...nodes) - Math.min(...nodes)),
    0,
  );
  return new BandMatrix(mesh.size, halfBand);
}

export function addStiffness(matrix: BandMatrix, { nodes, weights, extent }: Joint, rigidity: number): void {
  for (let i = 0; i < nodes.length; i++) {
    for (let j = 0; j < nodes.length; j++) {
      if (nodes[j] <= nodes[i]) matrix.add(nodes[i], nodes[j], rigidity * extent * weights[i] * weights[j]);
    }
  }
}
