import { availableParallelism } from 'node:os';
import { OUTCOMES, type ScreenedBridge } from '../../engine/rating/results';
import { screenFile } from '../../network/screen-file';
import { countOutcomes, toAvoid } from '../../network/screening-list';
import { print, printJsonList, table } from '../output';
import type { PermitOptions } from '../shared-options';
import { factor, listed, remarks } from './describe';
import { nameOf, permitRequestFrom, refuseToOverwrite, warnOf } from './inputs';

export interface ScreenOptions extends PermitOptions {
  all?: boolean;
  csv?: string;
  geojson?: string;
  threads?: number;
}

async function writeLists(
  bridges: readonly ScreenedBridge[],
  { csv, geojson }: ScreenOptions,
): Promise<void> {
  if (csv === undefined && geojson === undefined) return;
  const { writeWholeFile } = await import('../../formats/disk.js');
  const { screeningCsv, screeningGeoJson } = await import('../../formats/write-screening.js');
  if (csv !== undefined) await writeWholeFile(csv, screeningCsv(bridges));
  if (geojson !== undefined) await writeWholeFile(geojson, screeningGeoJson(bridges));
}

function listTable(bridges: readonly ScreenedBridge[]): string {
  return table(
    ['Bridge', 'Outcome', 'RF', 'Rests on', 'Reason'],
    bridges.map(({ id, outcome, ratingFactor, basis, reason }) => [
      id,
      outcome,
      factor(ratingFactor),
      basis,
      reason ?? '',
    ]),
  );
}

export async function runScreen(options: ScreenOptions): Promise<void> {
  refuseToOverwrite([options.bridges, options.vehicle], {
    '--csv': options.csv,
    '--geojson': options.geojson,
  });
  const request = await permitRequestFrom(options);
  const { bridges, ...notes } = await screenFile(
    options.bridges,
    request,
    options.threads ?? availableParallelism(),
  );
  const avoided = toAvoid(bridges);
  const list = options.all ? bridges : avoided;
  const counts = countOutcomes(bridges);
  warnOf(options.bridges, notes);
  await writeLists(list, options);
  if (options.json) return printJsonList({ counts, skipped: notes.skipped }, 'bridges', bridges);
  const written = options.csv !== undefined || options.geojson !== undefined;
  print(
    ...(list.length > 0 && !written ? [listTable(list), ''] : []),
    `${nameOf(request.vehicle)} must avoid ${avoided.length} of ${bridges.length} bridges.`,
    OUTCOMES.map((outcome) => `${outcome}: ${counts[outcome]}`).join(', '),
    ...listed('Notes', remarks(bridges, ({ note }) => [note]).slice(0, 20)),
  );
}
