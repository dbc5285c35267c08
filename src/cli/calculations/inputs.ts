import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { DESIGN_LOADS, type DesignLoadName } from '../../engine/analysis/live-load';
import { InputError } from '../../engine/input-error';
import { builtInRuleSet } from '../../engine/rating/rules/built-in-rules';
import type { LoadRequest } from '../../engine/rating/permits/permit';
import { findStandardVehicle, sameVehicleName, STANDARD_VEHICLES } from '../../engine/standard-vehicles';
import type { Vehicle } from '../../engine/vehicle';
import type { BridgeFileNotes } from '../../formats/read-bridges';
import { warn } from '../output';
import type { PermitOptions } from '../shared-options';

const MOST_SKIPPED_SHOWN = 20;

export function findDesignLoad(name: string): DesignLoadName | undefined {
  return (Object.keys(DESIGN_LOADS) as DesignLoadName[]).find((key) => sameVehicleName(key, name));
}

/** A built-in name, or else a file. */
export async function vehicleFrom(nameOrPath: string): Promise<Vehicle> {
  const builtIn = findStandardVehicle(nameOrPath);
  if (builtIn) return builtIn;
  if (findDesignLoad(nameOrPath)) {
    const message = `${nameOrPath} is a design load, and this command takes one truck.`;
    throw new InputError({ field: '--vehicle', message });
  }
  if (!existsSync(nameOrPath)) {
    const names = [...STANDARD_VEHICLES.map(({ name }) => name), 'HL-93'].join(', ');
    throw new InputError({
      file: nameOrPath,
      message: `There is no such file. The built-in vehicles are ${names}.`,
    });
  }
  return (await import('../../formats/read-vehicle.js')).readVehicleFile(nameOrPath, warn);
}

export async function loadFrom(nameOrPath: string): Promise<Vehicle | DesignLoadName> {
  return findDesignLoad(nameOrPath) ?? vehicleFrom(nameOrPath);
}

export const nameOf = (load: Vehicle | DesignLoadName): string =>
  typeof load === 'string' ? load : load.name;

export async function permitRequestFrom(options: PermitOptions): Promise<Required<LoadRequest>> {
  const { category, crawl = false, screeningMargin } = options;
  const rules = { ...builtInRuleSet(options.rules), screeningMargin };
  return { vehicle: await loadFrom(options.vehicle), category, crawl, rules };
}

export function warnOf(
  path: string,
  { warnings, skipped }: Pick<BridgeFileNotes, 'warnings' | 'skipped'>,
): void {
  for (const warning of warnings) warn(warning);
  for (const { row, reason } of skipped.slice(0, MOST_SKIPPED_SHOWN))
    warn(`${path}, row ${row} was skipped: ${reason}`);
  if (skipped.length > MOST_SKIPPED_SHOWN)
    warn(`${skipped.length} rows were skipped in all; --json lists them.`);
}

export function refuseToOverwrite(
  inputs: readonly string[],
  outputs: Record<string, string | undefined>,
): void {
  for (const [field, path] of Object.entries(outputs)) {
    if (path !== undefined && inputs.some((input) => resolve(input) === resolve(path))) {
      throw new InputError({ field, message: `${path} is one of the input files.` });
    }
  }
}
