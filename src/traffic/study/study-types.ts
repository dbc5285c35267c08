import type { CalibrationResult } from '../../engine/calibration/calibrate';
import type { InputProblem } from '../../engine/input-error';
import type { RuleSet } from '../../engine/rating/rules/rule-set';
import type { RejectedTruck } from '../../engine/traffic/screening/rejections';
import type { ScreeningReport } from '../../engine/traffic/screening/screening-report';
import type { StudyOptions } from '../../engine/traffic/study-options';
import type { Projections } from '../../engine/traffic/study-results';
import type { DriftedDay, Tally } from '../../engine/traffic/tally';
import type { TruckPool } from '../../engine/traffic/truck-pool';
import type { WimUnits } from '../../formats/wim/wim-units';
import type { RunningJob } from '../../jobs/job-types';

export interface StudyInput {
  name: string;
  /** `id` is what a task's context turns into a path: an upload's id, or on the command line the path itself. */
  files: { id: string; name: string }[];
  units: WimUnits;
  options: StudyOptions;
  /** Treats the records of every station and direction as one site's. */
  oneSite?: boolean;
  /** Whose load factors to calibrate; the C-06-13 method's when absent. */
  rules?: RuleSet;
}

export type Workers = Pick<RunningJob, 'progress' | 'inThread' | 'inParts'>;

export interface ScreenedTraffic extends Omit<ScreeningReport, 'heaviestRejected' | 'driftedDays'> {
  name: string;
  files: string[];
  synthetic: boolean;
  heaviestRejected: (Omit<RejectedTruck, 'seconds'> & { time: string | null })[];
  driftedDays: (Omit<DriftedDay, 'day'> & { date: string })[];
  /** The first rows that could not be read. */
  problems: InputProblem[];
  warnings: string[];
}

export interface Screening {
  screened: ScreenedTraffic;
  tally: Tally;
}

export interface Findings extends Projections {
  /** Every load factor, on the reference bridges. Absent, with a warning, if none meets the target. */
  calibration?: CalibrationResult;
}

export type TrafficStudy = ScreenedTraffic & Findings;

/** A study with the sample of trucks that Missouri's calibration simulates from. */
export interface SavedStudy {
  study: TrafficStudy;
  pool: TruckPool;
}
