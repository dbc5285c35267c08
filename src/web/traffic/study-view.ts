import { LIMIT_NAMES, SCREENING_LIMITS } from '../../engine/traffic/screening/screening';
import { SYNTHETIC_NOTICE } from '../../traffic/report/report';
import { screeningSection } from '../../traffic/report/screening-section';
import {
  factorSections,
  fitSection,
  methodSections,
  settingsSection,
  summarySections,
} from '../../traffic/report/study-sections';
import type { StudyOutcome } from '../../traffic/studies.service';
import { type FormValues, textOf } from '../pages/form';
import { sectionView } from './section-view';

export const LIMIT_FIELDS = LIMIT_NAMES.map((name) => ({
  name: `limits.${name}`,
  label: SCREENING_LIMITS[name].label,
}));

export const USUAL_STUDY = {
  ...{
    spans: '40, 60, 100, 120, 200',
    adtt: 5000,
    years: 5,
    units: 'us',
    girderSpacing: 8,
    simulatedDays: 100,
    resamples: 200,
    seed: 1,
  },
  ...Object.fromEntries(LIMIT_NAMES.map((name) => [`limits.${name}`, SCREENING_LIMITS[name].usual])),
};

/** `query` picks the span and site of the probability plot. */
export function studyView(id: string, outcome: StudyOutcome, query: FormValues = {}): object {
  const syntheticNotice = SYNTHETIC_NOTICE;
  if (!('study' in outcome)) {
    const { screened, noProjection } = outcome;
    return {
      id,
      syntheticNotice,
      study: screened,
      noProjection,
      summary: [sectionView(screeningSection(screened))],
    };
  }
  const { study } = outcome;
  const sites = study.sites.map(({ name }) => name);
  const span = study.options.spans.find((one) => String(one) === textOf(query, 'plotSpan')) ?? study.span;
  const site = sites.find((name) => name === textOf(query, 'plotSite')) ?? sites[0];
  return {
    ...{ id, syntheticNotice, study },
    summary: summarySections(study).map(sectionView),
    fit: sectionView(fitSection(study, span, site)),
    methods: [...methodSections(study), ...factorSections(study), settingsSection(study)].map(sectionView),
    plot: { plotSpan: span, plotSite: site },
    spanOptions: study.options.spans.map((value) => ({ value, label: `${value} ft` })),
    siteOptions: sites.map((value) => ({ value, label: value })),
  };
}
