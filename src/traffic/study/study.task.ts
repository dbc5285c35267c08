import { projectTraffic } from '../../engine/traffic/project-traffic';
import type { Projections } from '../../engine/traffic/study-results';
import { type Tally, type TallyOptions, TrafficCounter } from '../../engine/traffic/tally';
import { type PartReading, readRecords, type WimPart } from '../../formats/wim/read-records';
import { inspectWimFile, type WimFile } from '../../formats/wim/wim-file';
import type { TaskContext } from '../../jobs/threads/task';
import type { StudyInput } from './study-types';

export interface PartWork extends TallyOptions {
  id: string;
  part: WimPart;
}

export interface PartTally extends PartReading {
  tally: Tally;
}

export async function inspectFiles({ files, units }: StudyInput, context: TaskContext): Promise<WimFile[]> {
  const inspected: WimFile[] = [];
  for (const { id, name } of files) inspected.push(await inspectWimFile(name, context.file(id), units));
  return inspected;
}

export async function tallyPart(work: PartWork, context: TaskContext): Promise<PartTally> {
  const counter = new TrafficCounter(work);
  const reading = await readRecords(context.file(work.id), work.part, counter, (done) => context.progress(done));
  return { ...reading, tally: counter.tally() };
}

export function project({ name, options, tally }: StudyInput & { tally: Tally }): Projections {
  return projectTraffic(name, tally, options);
}
