import { DateTime } from 'luxon';
import { writeWholeFile } from '../../formats/disk';
import type { Signatory } from '../../letters/signatory';
import type { ReportStamp } from '../../traffic/report/pdf-report';
import type { ReportSection } from '../../traffic/report/report';
import { print, table } from '../output';

export function printSections(sections: readonly ReportSection[]): void {
  for (const { title, text, facts = [], tables = [] } of sections) {
    const width = Math.max(...facts.map(([label]) => label.length));
    print(title, '='.repeat(title.length), ...(text ? [text] : []));
    if (facts.length > 0) print('', ...facts.map(([label, value]) => `${label.padEnd(width)}  ${value}`));
    for (const { caption, headings, rows } of tables) {
      print(
        '',
        caption,
        table(
          headings.map((heading) => heading.replace(/^#/, '')),
          rows,
        ),
      );
    }
    print('');
  }
}

type Renderers = typeof import('../../traffic/report/pdf-report.js');

export async function writeReport(
  path: string,
  render: (renderers: Renderers, stamp: ReportStamp, signatory: Signatory) => Promise<Buffer>,
): Promise<void> {
  const settings = (await import('../../settings/settings.js')).loadSigningSettings();
  const signatory = await (await import('../../letters/signatory.js')).Signatory.open(settings);
  const now = DateTime.now().setZone(settings.timeZone);
  const stamp = { number: now.toFormat("'R-'yyyyMMdd-HHmmss"), day: now.toFormat('yyyy-MM-dd') };
  await writeWholeFile(
    path,
    await render(await import('../../traffic/report/pdf-report.js'), stamp, signatory),
  );
}
