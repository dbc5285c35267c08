import { type StudyRequest, studyOptionsOf } from '../../src/engine/traffic/study-options';
import { type SyntheticOptions, syntheticTraffic } from '../../src/engine/traffic/synthetic-traffic';
import { type Tally, TrafficCounter } from '../../src/engine/traffic/tally';
import { WimRecord } from '../../src/engine/traffic/wim-record';
import { syntheticCsv } from '../../src/formats/wim/synthetic-csv';

export function recordOf(
  weights: number[],
  spacings: number[],
  details: Partial<WimRecord> = {},
  record = new WimRecord(),
) {
  record.axles = weights.length;
  record.weights.set(weights);
  record.spacings.set([0, ...spacings]);
  return Object.assign(record, details);
}

/** Synthetic traffic, screened and tallied without a file. */
export function tallyOf(traffic: SyntheticOptions, request: StudyRequest, site = 'Site'): Tally {
  const counter = new TrafficCounter(studyOptionsOf(request));
  const record = new WimRecord();
  let serial = 0;
  for (const { weights, spacings, seconds, lane } of syntheticTraffic(traffic)) {
    counter.add(recordOf(weights, spacings, { site, seconds, lane, serial: serial++ }, record));
  }
  return counter.tally();
}

export function syntheticFile(trucks: number, changes: Partial<SyntheticOptions> = {}): string {
  return [...syntheticCsv({ trucks, adtt: 1000, seed: 1, faults: true, ...changes })].join('');
}
