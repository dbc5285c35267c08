import type { ReportSection } from '../../traffic/report/report';
import { type Chart, chart } from '../charts/chart';

export type SectionView = Omit<ReportSection, 'charts'> & { charts: Chart[] };

export function sectionView({ charts = [], ...section }: ReportSection): SectionView {
  return { ...section, charts: charts.map(chart) };
}
