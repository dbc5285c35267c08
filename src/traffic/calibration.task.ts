import { calibrate, type CalibrationResult, type CalibrationSources } from '../engine/calibration/calibrate';
import type { CalibrationSettings } from '../engine/calibration/calibration-request';

export interface CalibrationWork {
  settings: CalibrationSettings;
  sources: CalibrationSources;
}

export function runCalibration({ settings, sources }: CalibrationWork): CalibrationResult {
  return calibrate(settings, sources);
}
