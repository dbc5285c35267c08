import { calibrate, type CalibrationSources } from '../../engine/calibration/calibrate';
import {
  type CalibrationKind,
  type CalibrationRequest,
  calibrationSettingsOf,
} from '../../engine/calibration/calibration-request';
import { InputError } from '../../engine/input-error';
import { builtInRuleSet } from '../../engine/rating/rules/built-in-rules';
import { basisSection, findingSections } from '../../traffic/report/calibration-sections';
import { SYNTHETIC_NOTICE } from '../../traffic/report/report';
import { refuseToOverwrite, vehicleFrom, warnOf } from '../calculations/inputs';
import { printJson, warn } from '../output';
import { printSections, writeReport } from './print-report';
import { loadStudy } from './study-file';

export interface CalibrateOptions extends Omit<CalibrationRequest, 'kind'> {
  minBeta?: number;
  bridges?: string;
  traffic?: string;
  rules?: string;
  vehicle?: string[];
  out?: string;
  json?: boolean;
}

async function bridgesFrom(path: string): Promise<CalibrationSources['bridges']> {
  const { bridges, ...notes } = await (await import('../../formats/read-bridges.js')).readBridgeFile(path);
  warnOf(path, notes);
  return bridges;
}

export async function runCalibrate(kind: CalibrationKind, options: CalibrateOptions): Promise<void> {
  const { bridges, traffic, rules, vehicle, out } = options;
  const settings = calibrationSettingsOf({ ...options, kind, leastBeta: options.minBeta });
  if (options.sample && bridges === undefined)
    throw new InputError({ field: '--sample', message: 'A sample is drawn from --bridges.' });
  if (options.site !== undefined && traffic === undefined)
    throw new InputError({ field: '--site', message: 'A site is one of those in --traffic.' });
  refuseToOverwrite(
    [bridges, traffic, ...(vehicle ?? [])].filter((path) => path !== undefined),
    { '--out': out },
  );
  const sources: CalibrationSources = {
    ...(traffic !== undefined && (await loadStudy(traffic))),
    bridges: bridges === undefined ? undefined : await bridgesFrom(bridges),
    rules: rules === undefined ? undefined : builtInRuleSet(rules),
    vehicles: vehicle && (await Promise.all(vehicle.map(vehicleFrom))),
  };
  if (kind === 'missouri' && !sources.pool) {
    throw new InputError({
      field: '--traffic',
      message:
        'This factor is simulated from recorded trucks. Give a study saved by "spancheck wim RECORDS --save FILE".',
    });
  }
  const result = calibrate(settings, sources);
  if (result.synthetic) warn(SYNTHETIC_NOTICE);
  if (out !== undefined)
    await writeReport(out, (renderers, ...signing) => renderers.renderCalibrationReport(result, ...signing));
  if (options.json) printJson(result);
  else printSections([basisSection(result), ...findingSections(result)]);
}
