import {
  type DeckInfluence,
  type DeckLoad,
  type DeckModel,
  type MomentField,
  wheelsOf,
} from '../deck/deck-model';
import { evenly } from '../deck/grid';
import { momentLine } from '../influence-line';
import type { HarmonicLoad, Plate } from './plate';

const FIELD_DIVISIONS = 48;
const LATERAL_STEP_FT = 0.5;

/** Close together at the section, where a wheel's effect peaks sharply, and wider apart away from it. */
function stationsAround(at: number, span: number): number[] {
  const stations = [0, at, span];
  for (let reach = 0.2; reach < span; reach += Math.min(0.1 + reach / 4, span / 16)) {
    stations.push(at - reach, at + reach);
  }
  return [...new Set(stations)].filter((x) => x >= 0 && x <= span).sort((a, b) => a - b);
}

function momentInfluence(plate: Plate, at: number): DeckInfluence {
  const stations = stationsAround(at, plate.span);
  const series = stations.map((station) => plate.amplitudes(station));
  return {
    beamLine: momentLine({ spans: [plate.span] }, at),
    stations,
    effectsOf(patches) {
      const response = plate.responseTo(patches);
      return series.map((amplitudes) => plate.momentsAt(at, [{ response, amplitudes }]));
    },
  };
}

/** The moments under some axles and any other loads, with a row of points under each axle and at each of `through`. */
export function plateField(
  plate: Plate,
  axles: readonly DeckLoad[],
  others: readonly HarmonicLoad[] = [],
  through: readonly number[] = [],
): MomentField {
  const loads = axles.map(({ at, weight, patches }) => ({
    response: plate.responseTo(patches),
    amplitudes: plate.amplitudes(at).map((amplitude) => weight * amplitude),
  }));
  const rows = new Set([...evenly(0, plate.span, FIELD_DIVISIONS), ...axles.map(({ at }) => at), ...through]);
  const along = [...rows].sort((a, b) => a - b);
  const last = plate.nodes.length - 1;
  const columns = evenly(0, last, Math.min(last, 2 * FIELD_DIVISIONS)).map(Math.round);
  return {
    along,
    across: columns.map((node) => plate.nodes[node]),
    moments: along.map((at) => {
      const moments = plate.momentsAt(at, [...loads, ...others]);
      return columns.map((node) => moments[node]);
    }),
    wheels: wheelsOf(axles),
  };
}

/** It gives positive moment only: thin-plate shear beside a wheel is not a design value. */
export function plateModel(plate: Plate): DeckModel {
  return {
    members: plate.nodes,
    lateralStep: LATERAL_STEP_FT,
    influences: (effect, at) => (effect === 'positive-moment' ? [momentInfluence(plate, at)] : []),
    momentField: (loads) => plateField(plate, loads),
  };
}
