import { InputError, type InputProblem } from '../../engine/input-error';
import { driftedDays } from '../../engine/traffic/screening/drift';
import { screeningReport } from '../../engine/traffic/screening/screening-report';
import { mergeSites } from '../../engine/traffic/site-tally';
import { screeningWarnings } from '../../engine/traffic/study-warnings';
import { type DriftedDay, mergeTallies, type Tally } from '../../engine/traffic/tally';
import { LISTED_PROBLEMS, partsOf, type WimPart } from '../../formats/wim/read-records';
import { dayText, timeText } from '../../formats/wim/timestamps';
import type { WimFile } from '../../formats/wim/wim-file';
import type { Task } from '../../jobs/threads/task';
import type { Findings, SavedStudy, Screening, StudyInput, Workers } from './study-types';
import type { PartTally, PartWork } from './study.task';

const task = (name: string): Task => ({ module: require.resolve('./study.task'), name });

const totalOf = (parts: readonly PartTally[]): Tally => parts.map(({ tally }) => tally).reduce(mergeTallies);

function problemsOf(parts: readonly WimPart[], tallies: readonly PartTally[]): InputProblem[] {
  let linesBefore = 0;
  const problems = parts.flatMap(({ file, fileIndex }, i) => {
    linesBefore =
      fileIndex === parts[i - 1]?.fileIndex ? linesBefore + tallies[i - 1].lines : file.linesBefore;
    return tallies[i].problems.map((problem) => ({ ...problem, row: linesBefore + problem.row }));
  });
  return problems.slice(0, LISTED_PROBLEMS);
}

/** A few bad rows are part of any real file, but most of them means that it is not what it seems. */
function refuseIfMostlyUnreadable(
  name: string,
  { read, rejections }: Tally,
  problems: readonly InputProblem[],
): void {
  const unreadable = rejections.byRule.unreadable?.count ?? 0;
  if (2 * unreadable <= read) return;
  throw new InputError([
    ...problems,
    { file: name, message: `${unreadable} of ${read} records could not be read.` },
  ]);
}

function holdsAny({ sites }: Tally, drifted: readonly DriftedDay[]): boolean {
  return sites.some(({ name, days }) => {
    const bad = new Set(drifted.filter(({ site }) => site === name).map(({ day }) => day));
    return days.some(({ day }) => bad.has(day));
  });
}

/** Reads and screens the files, in parts. A day's drift shows only at the end, so the parts that hold one are read again. */
export async function screenTraffic(
  input: StudyInput,
  workers: Workers,
  partBytes?: number,
): Promise<Screening> {
  const { spans, limits } = input.options;
  const uploads = input.files.map(({ id }) => id);
  workers.progress(0, 'Reading and screening the records');
  const files = await workers.inThread<WimFile[]>(task('inspectFiles'), input, { uploads, progress: [0, 0] });
  const parts = partsOf(files, partBytes);
  const read = (
    some: readonly WimPart[],
    drifted: DriftedDay[],
    progress: [number, number],
  ): Promise<PartTally[]> => {
    const work = some.map((part): PartWork => ({
      id: uploads[part.fileIndex],
      part,
      spans,
      limits,
      drifted,
    }));
    return workers.inParts(task('tallyPart'), work, { uploads, progress });
  };
  const tallies = await read(parts, [], [0, 0.7]);
  const problems = problemsOf(parts, tallies);
  let tally = totalOf(tallies);
  refuseIfMostlyUnreadable(input.name, tally, problems);

  const drifted = tally.sites.flatMap(({ name, days }) =>
    driftedDays(days, limits).map(({ day, trucks, kip }) => ({
      site: name,
      day,
      trucks,
      meanKip: kip / trucks,
    })),
  );
  const stale = parts.filter((_, i) => holdsAny(tallies[i].tally, drifted));
  if (stale.length > 0) {
    workers.progress(0.7, 'Leaving out the days when a scale drifted');
    (await read(stale, drifted, [0.7, 0.85])).forEach(
      (again, i) => (tallies[parts.indexOf(stale[i])] = again),
    );
    tally = totalOf(tallies);
  }
  const report = screeningReport(tally, drifted);
  const screened = {
    ...report,
    name: input.name,
    files: files.map(({ name }) => name),
    synthetic: files.some(({ synthetic }) => synthetic),
    heaviestRejected: report.heaviestRejected.map(({ seconds, ...truck }) => ({
      ...truck,
      time: seconds === null ? null : timeText(seconds),
    })),
    driftedDays: drifted.map(({ day, ...rest }) => ({ ...rest, date: dayText(day) })),
    problems,
    warnings: screeningWarnings(tally, input.options),
  };
  if (!input.oneSite || tally.sites.length < 2) return { screened, tally };
  return { screened, tally: { ...tally, sites: [{ ...tally.sites.reduce(mergeSites), name: input.name }] } };
}

export async function projectScreened(
  input: StudyInput,
  { screened, tally }: Screening,
  workers: Workers,
): Promise<SavedStudy> {
  workers.progress(0.85, 'Projecting the maximum load');
  const projections = await workers.inThread<Findings>(
    task('project'),
    { ...input, tally, synthetic: screened.synthetic },
    { progress: [0.85, 0.9] },
  );
  const study = { ...screened, ...projections, warnings: [...screened.warnings, ...projections.warnings] };
  return { study, pool: tally.pool };
}
