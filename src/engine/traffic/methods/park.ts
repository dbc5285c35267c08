import { normalQuantile } from '../../reliability/normal';
import type { NormalTail } from '../tail-fit';
import { DAYS_PER_YEAR } from '../wim-record';

/** The height on normal probability paper that one of `events` reaches. */
export function deviateOfOneIn(events: number): number {
  return -normalQuantile(1 / Math.max(events, 2));
}

/** Park (2004), after Nowak: the top of a site's curve, extended to the height of all the period's trucks. */
export function extrapolateOnPaper({ mean, deviation }: NormalTail, adtt: number, years: number): number {
  return mean + deviation * deviateOfOneIn(adtt * DAYS_PER_YEAR * years);
}
