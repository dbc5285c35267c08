import { sum } from '../numeric';
import { isAlwaysHeavy } from './screening/drift';
import { LEAST_EVENTS, loadingEvents } from './methods/new-york';
import { SUPERLOAD_KIP } from '../rating/rules/built-in-rules';
import { LEAST_TRUCKS } from './site-fit';
import type { StudyOptions } from './study-options';
import type { SiteResult } from './study-results';
import type { Tally } from './tally';

/** Such as "3 trucks". */
const trucks = (count: number): string => `${count} ${count === 1 ? 'truck' : 'trucks'}`;

/** Says what passed and what did not, since a wrong unit is the usual cause. */
export function tooFewRecords({ read, sites, rejections }: Tally): string {
  const kept = sum(sites.map((site) => site.kept));
  const busiest =
    sites.length > 1 ? `, ${Math.max(...sites.map((site) => site.kept))} of them at the busiest site` : '';
  const reasons = Object.entries(rejections.byRule).map(([rule, { count }]) => `${rule} ${count}`);
  return [
    `Too few records for a projection: it takes at least ${LEAST_TRUCKS} trucks at one site.`,
    `Of ${read} records read, ${kept} passed the screen${busiest}.`,
    ...(reasons.length > 0 ? [`Rejected: ${reasons.join(', ')}.`] : []),
    ...(read >= LEAST_TRUCKS && kept < read / 10 ? ['Check the units and the screening limits.'] : []),
  ].join(' ');
}

export function screeningWarnings({ sites, rejections }: Tally, { limits }: StudyOptions): string[] {
  const superloads = sum(Object.values(rejections.byRule).map((totals) => totals.superloads));
  const alwaysHeavy = sites.filter(({ days }) => isAlwaysHeavy(days, limits));
  return [
    ...(superloads > 0
      ? [
          `The screen rejected ${trucks(superloads)} of ${SUPERLOAD_KIP} kip or more. If any is a real superload, the maximum load is too low.`,
        ]
      : []),
    ...alwaysHeavy.map(
      ({ name }) =>
        `Every day at ${name} averages ${limits.dailyMeanKip} kip or more. Its trucks are kept: check the scale's calibration.`,
    ),
  ];
}

export function projectionWarnings(
  { sites }: Tally,
  results: readonly SiteResult[],
  options: StudyOptions,
): string[] {
  const leftOut = sites.filter(({ kept }) => kept < LEAST_TRUCKS);
  const flat = results.filter(({ fits }) => fits.some(({ oneTruck }) => oneTruck.deviation === 0));
  const rare = results.filter(
    ({ sideBySide }) => loadingEvents('two-lanes', sideBySide, options) < LEAST_EVENTS,
  );
  return [
    ...leftOut.map(
      ({ name, kept }) =>
        `${name} is left out: it has ${trucks(kept)}, and a projection takes ${LEAST_TRUCKS}.`,
    ),
    ...flat.map(
      ({ name }) =>
        `The heaviest trucks at ${name} are all alike, so its maximum is their effect, with no spread.`,
    ),
    ...rare.map(
      ({ name }) =>
        `Trucks would meet fewer than ${LEAST_EVENTS} times at ${name}. Two lanes are projected for that many.`,
    ),
  ];
}
