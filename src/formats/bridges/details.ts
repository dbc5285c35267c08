import type { Bridge } from '../../engine/bridge';
import { isRecord } from '../../engine/input-checks';
import type { Report } from '../report';
import { fingerprintOf } from './section-cells';

/** The parts of a bridge that have no columns of their own, and travel in `details_json`. */
export const DETAILS = [
  'inventory',
  'drawing',
  'crossSection',
  'siteModel',
  'refinements',
  'restriction',
] as const;

/** `sections` is the fingerprint of the sections that the drawing gave and that the refinements index. */
export type Details = Pick<Bridge, (typeof DETAILS)[number]> & { sections?: string };

const KEYS: readonly string[] = [...DETAILS, 'sections'];

export function detailsCell(bridge: Bridge): string | undefined {
  const entries = DETAILS.filter((key) => bridge[key] !== undefined).map((key): [string, unknown] => [
    key,
    bridge[key],
  ]);
  if (bridge.drawing ?? bridge.refinements) entries.push(['sections', fingerprintOf(bridge.units)]);
  return entries.length > 0 ? JSON.stringify(Object.fromEntries(entries)) : undefined;
}

/** Undefined for a cell that no export wrote. */
export function parseDetails(cell: string): Details | undefined {
  try {
    const details = JSON.parse(cell) as Details;
    return isRecord(details) && Object.keys(details).every((key) => KEYS.includes(key)) ? details : undefined;
  } catch {
    return undefined;
  }
}

export function addDetails(bridge: Bridge, { sections, ...details }: Details, report: Report): void {
  const { drawing, refinements, ...independent } = details;
  const outdated = (drawing ?? refinements) !== undefined && sections !== fingerprintOf(bridge.units);
  if (outdated)
    report.warn(
      'Some sections were edited after the export, so the drawings and refined factors exported with them were left out.',
    );
  Object.assign(bridge, outdated ? independent : details);
}
