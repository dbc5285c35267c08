import { InputError } from '../input-error';
import { interpolate } from '../numeric';
import type { SiteModel } from '../reliability/site-model';
import { type FittedSite, siteModelOf } from '../traffic/methods/new-york';
import { extrapolateOnPaper } from '../traffic/methods/park';
import { DESIGN_YEARS, RATING_YEARS, type StudyOptions } from '../traffic/study-options';
import type { Series } from '../traffic/tally';
import { FT_PER_M } from '../units';
import { PARK_SPANS_M, type SiteBias } from './site-factor';

/** What a calibration takes from a traffic study. */
export interface TrafficSource {
  name: string;
  synthetic: boolean;
  series: Series[];
  sites: FittedSite[];
  options: Pick<StudyOptions, 'adtt' | 'sideBySide'>;
}

export function chosenSites({ sites }: TrafficSource, site?: string): FittedSite[] {
  const chosen = sites.filter(({ name }) => site === undefined || name === site);
  if (chosen.length > 0) return chosen;
  const names = sites.map(({ name }) => `"${name}"`).join(', ');
  throw new InputError({
    field: 'site',
    message: `The study has no site "${site}". Its sites are ${names}.`,
  });
}

export function sourceName({ name, synthetic, sites }: TrafficSource, site?: string): string {
  return `${name}${site !== undefined && sites.length > 1 ? `, ${site}` : ''}${synthetic ? ' (synthetic)' : ''}`;
}

/** The study's five-year maxima, projected to another volume. */
export function siteModelAt(source: TrafficSource, adtt: number, site?: string): SiteModel {
  const exposure = { adtt, years: RATING_YEARS, sideBySide: source.options.sideBySide };
  return siteModelOf(sourceName(source, site), source.series, chosenSites(source, site), exposure);
}

/** Each site's 75-year moment at Park's spans: linear between the study's spans, and constant outside them. */
export function siteBiases(source: TrafficSource, adtt: number, site?: string): SiteBias[] {
  const moments = source.series
    .map((series, index) => ({ ...series, index }))
    .filter(({ effect }) => effect === 'moment')
    .sort((a, b) => a.span - b.span);
  const spans = moments.map(({ span }) => span);
  return chosenSites(source, site).map(({ name, fits }) => {
    const ratios = moments.map(({ index }) => extrapolateOnPaper(fits[index].topOfCurve, adtt, DESIGN_YEARS));
    return { site: name, ratios: PARK_SPANS_M.map((spanM) => interpolate(spans, ratios, spanM * FT_PER_M)) };
  });
}
