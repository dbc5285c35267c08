import { InputError } from '../../engine/input-error';
import { type Tally, type TallyOptions, TrafficCounter } from '../../engine/traffic/tally';
import { type PartReading, readRecords, type WimPart } from '../../formats/wim/read-records';
import { inspectWimFile, type WimFile } from '../../formats/wim/wim-file';
import type { TaskContext } from '../../jobs/threads/task';
import type { Findings, StudyInput } from './study-types';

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
  const reading = await readRecords(context.file(work.id), work.part, counter, (done) =>
    context.progress(done),
  );
  return { ...reading, tally: counter.tally() };
}

export async function project({
  name,
  options,
  rules,
  tally,
  synthetic,
}: StudyInput & { tally: Tally; synthetic: boolean }): Promise<Findings> {
  // Threads that only read records need not load these.
  const { projectTraffic } = await import('../../engine/traffic/project-traffic.js');
  const { calibrate } = await import('../../engine/calibration/calibrate.js');
  const projections = projectTraffic(name, tally, options);
  try {
    return {
      ...projections,
      calibration: calibrate({ kind: 'rules' }, { rules, traffic: { ...projections, name, synthetic } }),
    };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof RangeError)) throw error;
    return {
      ...projections,
      warnings: [...projections.warnings, `The load factors were not calibrated. ${error.message}`],
    };
  }
}
