import type { Bridge } from '../../engine/bridge';
import { InputError, refuseIfAny } from '../../engine/input-error';
import { LIMITS } from '../../engine/limits';
import { decide } from '../../engine/rating/permits/decide';
import { permitOf } from '../../engine/rating/permits/permit';
import { type Decision, isApproval } from '../../engine/rating/results';
import { findStandardVehicle } from '../../engine/standard-vehicles';
import { mapBridgeFile, type SkippedRow } from '../../formats/read-bridges';
import { print, printJson, warn } from '../output';
import type { PermitOptions } from '../shared-options';
import { decisionLines } from './decision-lines';
import { findDesignLoad, permitRequestFrom, refuseToOverwrite, warnOf } from './inputs';

export interface DecideOptions extends PermitOptions {
  route?: string;
  out?: string;
}

interface Route {
  bridges: Bridge[];
  /** Rows on the route that gave no bridge. */
  unread: SkippedRow[];
}

function routeIds(route: string): string[] {
  const ids = route.split(',').map((id) => id.trim());
  if (!ids.includes('')) return ids;
  throw new InputError({
    field: '--route',
    message: `Bridge ${ids.indexOf('') + 1} of the route has no id.`,
  });
}

async function readWholeFile(file: string): Promise<Route> {
  const { results, ...notes } = await mapBridgeFile(file, (batch, _progress, index) =>
    index <= LIMITS.routeBridges ? batch : [],
  );
  warnOf(file, notes);
  const bridges = results.flat();
  if (bridges.length <= LIMITS.routeBridges) return { bridges, unread: notes.skipped };
  const message = `The file has more than the ${LIMITS.routeBridges} bridges that a route may have. Give --route, or use "spancheck screen".`;
  throw new InputError({ file, message });
}

async function readRoute(file: string, ids: readonly string[]): Promise<Route> {
  const wanted = new Set(ids);
  const { results, ...notes } = await mapBridgeFile(file, (batch) =>
    batch.filter(({ id }) => wanted.has(id)),
  );
  warnOf(file, notes);
  const byId = new Map(results.flat().map((bridge) => [bridge.id, bridge]));
  const unknown = [...wanted].filter((id) => !byId.has(id));
  refuseIfAny(unknown.map((id) => ({ field: '--route', message: `There is no bridge "${id}" in ${file}.` })));
  return { bridges: ids.flatMap((id) => byId.get(id) ?? []), unread: [] };
}

async function writeLetter(
  decision: Decision,
  { bridges, vehicle }: DecideOptions,
  out: string,
): Promise<void> {
  const { sourceFile, writeCalculationLetter } = await import('../../letters/calculation-letter.js');
  const files = [await sourceFile('Bridges', bridges)];
  if (!findDesignLoad(vehicle) && !findStandardVehicle(vehicle))
    files.push(await sourceFile('Vehicle', vehicle));
  await writeCalculationLetter({ decision, files }, out);
}

export async function runDecide(options: DecideOptions): Promise<void> {
  refuseToOverwrite([options.bridges, options.vehicle], { '--out': options.out });
  const request = await permitRequestFrom(options);
  // A wrong category is refused before a large file is read.
  permitOf(request);
  const { bridges, unread } =
    options.route === undefined
      ? await readWholeFile(options.bridges)
      : await readRoute(options.bridges, routeIds(options.route));
  const decision = decide({ ...request, bridges });
  if (isApproval(decision.outcome)) {
    const advice = 'A route with a bridge that was not read cannot be approved: give --route.';
    refuseIfAny(
      unread.map(({ row, reason }) => ({ file: options.bridges, row, message: `${reason} ${advice}` })),
    );
  }
  if (options.out !== undefined) await writeLetter(decision, options, options.out);
  if (options.json) {
    for (const { message } of decision.warnings) warn(message);
    printJson(decision);
  } else
    print(...decisionLines(decision), ...(options.out ? [`\nThe signed letter is ${options.out}.`] : []));
}
