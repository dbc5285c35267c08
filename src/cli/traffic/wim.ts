import { basename } from 'node:path';
import { describeProblem } from '../../engine/input-error';
import { type StudyRequest, studyOptionsOf } from '../../engine/traffic/study-options';
import { SYNTHETIC_EXAMPLE, syntheticCsv } from '../../formats/wim/synthetic-csv';
import type { WimUnits } from '../../formats/wim/wim-units';
import { writeWholeFile } from '../../formats/disk';
import { SYNTHETIC_NOTICE } from '../../traffic/report/report';
import { screeningSection } from '../../traffic/report/screening-section';
import { factorSections, methodSections, summarySections } from '../../traffic/report/study-sections';
import { LocalWorkers } from '../../traffic/study/local-workers';
import { projectScreened, screenTraffic } from '../../traffic/study/run-study';
import type { SavedStudy, StudyInput } from '../../traffic/study/study-types';
import { refuseToOverwrite } from '../calculations/inputs';
import { print, printJson, warn } from '../output';
import { printSections, writeReport } from './print-report';
import { saveStudy } from './study-file';

export interface WimOptions extends WimUnits, Omit<StudyRequest, 'spans' | 'limits'> {
  span?: number[];
  limit?: StudyRequest['limits'];
  oneSite?: boolean;
  screenOnly?: boolean;
  save?: string;
  out?: string;
  threads?: number;
  json?: boolean;
}

async function deliver(saved: SavedStudy, options: WimOptions): Promise<void> {
  const { study } = saved;
  if (options.save !== undefined) await saveStudy(options.save, saved);
  if (options.out !== undefined) {
    await writeReport(options.out, (renderers, ...signing) => renderers.renderStudyReport(study, ...signing));
  }
  if (options.json) printJson(study);
  else printSections([...summarySections(study), ...methodSections(study), ...factorSections(study)]);
}

export async function runWim(paths: string[], options: WimOptions): Promise<void> {
  const { units, weightUnit, lengthUnit, oneSite } = options;
  refuseToOverwrite(paths, { '--save': options.save, '--out': options.out });
  const input: StudyInput = {
    name: paths.map((path) => basename(path)).join(', '),
    files: paths.map((path) => ({ id: path, name: path })),
    units: { units, weightUnit, lengthUnit },
    options: studyOptionsOf({ ...options, spans: options.span, limits: options.limit }),
    oneSite,
  };
  const workers = new LocalWorkers(
    options.threads,
    process.stderr.isTTY ? (stage) => warn(`${stage}…`) : undefined,
  );
  const screening = await screenTraffic(input, workers).finally(() => workers.close());
  const screened = { ...screening.screened, files: paths.map((path) => basename(path)) };
  if (screened.synthetic) warn(SYNTHETIC_NOTICE);
  for (const problem of screened.problems) warn(`${describeProblem(problem)} The row was left out.`);
  if (options.screenOnly) {
    for (const warning of screened.warnings) warn(warning);
    return options.json ? printJson(screened) : printSections([screeningSection(screened)]);
  }
  const saved = await projectScreened(input, { ...screening, screened }, workers);
  for (const warning of saved.study.warnings) warn(warning);
  await deliver(saved, options);
}

export interface SyntheticTrafficOptions {
  trucks?: number;
  adtt?: number;
  seed?: number;
}

export async function runSyntheticTraffic(path: string, options: SyntheticTrafficOptions): Promise<void> {
  const chosen = { ...SYNTHETIC_EXAMPLE, ...options };
  await writeWholeFile(path, syntheticCsv(chosen));
  print(`Wrote ${chosen.trucks} synthetic trucks to ${path}. They describe no real road.`);
}
