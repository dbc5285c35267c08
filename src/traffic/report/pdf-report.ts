import type { CalibrationResult } from '../../engine/calibration/calibrate';
import { longDay } from '../../formats/display';
import type { OfficialDocument } from '../../letters/pdf/official-document';
import type { Signatory } from '../../letters/signatory';
import type { TrafficStudy } from '../study/study-types';
import { basisSection, findingSections } from './calibration-sections';
import { drawChart } from './pdf-chart';
import { type ReportSection, type ReportTable, SYNTHETIC_NOTICE } from './report';
import {
  factorSections,
  fitSection,
  methodSections,
  settingsSection,
  summarySections,
} from './study-sections';

const CHART_POINTS = 250;
/** A caption, the headings and a few rows. */
const CAPTION_POINTS = 100;
const FOOTER = 'A calculation for an engineer to review. It changes no rule and no rating.';

type Signer = Pick<Signatory, 'sign'>;

export interface ReportStamp {
  number: string;
  /** As 2026-03-09. */
  day: string;
}

function drawTable(doc: OfficialDocument, { caption, headings, rows }: ReportTable): void {
  const columns = headings.map((heading, i) => {
    const longest = rows.reduce((most, row) => Math.max(most, row[i].length), 0);
    const longestWord = Math.max(...heading.split(' ').map((word) => word.length));
    const align = heading.startsWith('#') ? ('right' as const) : ('left' as const);
    return {
      heading: heading.replace(/^#/, ''),
      align,
      width: 4 + Math.min(22, Math.max(longest, longestWord)),
    };
  });
  doc.keepTogether(CAPTION_POINTS);
  doc.paragraph(caption, 'strong');
  doc.table({ columns, rows });
}

function drawSection(
  doc: OfficialDocument,
  { title, text, facts, charts = [], tables = [] }: ReportSection,
): void {
  doc.heading(title, charts.length > 0 && !facts ? CHART_POINTS : CAPTION_POINTS + 20);
  if (text) doc.paragraph(text);
  if (facts) doc.facts(facts);
  for (const spec of charts) drawChart(doc, spec);
  for (const table of tables) drawTable(doc, table);
}

interface Report {
  title: string;
  synthetic: boolean;
  warnings: readonly string[];
  sections: ReportSection[];
  record: unknown;
}

function render(
  { title, synthetic, warnings, sections, record }: Report,
  stamp: ReportStamp,
  signatory: Signer,
): Promise<Buffer> {
  return signatory.sign({ title, number: stamp.number, date: longDay(stamp.day), footer: FOOTER }, (doc) => {
    if (synthetic) doc.banner({ tone: 'caution', title: 'Synthetic traffic', text: SYNTHETIC_NOTICE });
    if (warnings.length > 0) doc.list([...warnings]);
    for (const section of sections) drawSection(doc, section);
    doc.attach({
      name: 'results.json',
      type: 'application/json',
      description: 'Every result, unrounded',
      content: JSON.stringify(record),
    });
    doc.seal();
  });
}

export function renderStudyReport(
  study: TrafficStudy,
  stamp: ReportStamp,
  signatory: Signer,
): Promise<Buffer> {
  const sections = [
    { title: study.name },
    ...[...summarySections(study), fitSection(study), ...methodSections(study)],
    ...factorSections(study),
    settingsSection(study),
  ];
  const { synthetic, warnings } = study;
  return render({ title: 'Traffic study', synthetic, warnings, sections, record: study }, stamp, signatory);
}

export function renderCalibrationReport(
  result: CalibrationResult,
  stamp: ReportStamp,
  signatory: Signer,
): Promise<Buffer> {
  const sections = [basisSection(result), ...findingSections(result)];
  return render(
    { title: 'Calibration', synthetic: result.synthetic, warnings: [], sections, record: result },
    stamp,
    signatory,
  );
}
