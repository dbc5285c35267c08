import type { OfficialDocument } from '../../letters/pdf/official-document';
import { COLORS } from '../../letters/pdf/styles';
import { chart } from '../../web/charts/chart';
import type { ChartSpec } from '../../web/charts/chart-spec';

const SERIES_COLORS = ['#005ea2', '#c05600', '#216e1f', '#8168b3', '#565c65', '#b50909'];
const SCALE = 0.62;
const TITLE_HEIGHT = 16;
const LEGEND_STEP = 13;
const LONGEST_NAME = 26;

/** Draws the same layout that a page draws as SVG, with the legend at its right. */
export function drawChart(doc: OfficialDocument, spec: ChartSpec): void {
  const { plot, marks, guides, xTicks, yTicks, width, height } = chart(spec);
  doc.figure({
    height: TITLE_HEIGHT + SCALE * height,
    alt: `${spec.title}. ${spec.description}`,
    draw(canvas) {
      const { pdf } = canvas;
      const x = (at: number): number => canvas.x + SCALE * at;
      const y = (at: number): number => canvas.y + TITLE_HEIGHT + SCALE * at;
      pdf.save().translate(x(0), y(0)).scale(SCALE).lineWidth(1);
      for (const { at } of yTicks) pdf.moveTo(plot.left, at).lineTo(plot.right, at).stroke(COLORS.rule);
      pdf
        .moveTo(plot.left, plot.top)
        .lineTo(plot.left, plot.bottom)
        .lineTo(plot.right, plot.bottom)
        .stroke(COLORS.muted);
      for (const { at } of guides)
        pdf.moveTo(plot.left, at).lineTo(plot.right, at).dash(3, { space: 3 }).stroke(COLORS.ink);
      for (const { line, fill, dots, dashed, color = 0 } of marks) {
        pdf.undash();
        if (fill) pdf.path(fill).fill(SERIES_COLORS[color]);
        if (dots) pdf.path(dots).lineCap('round').lineWidth(6).stroke(SERIES_COLORS[color]);
        if (dashed) pdf.dash(7, { space: 5 });
        if (line) pdf.path(line).lineCap('butt').lineWidth(2).stroke(SERIES_COLORS[color]);
      }
      pdf.restore();

      const small = { size: 7.5, color: COLORS.muted, align: 'left' } as const;
      canvas.label(spec.title.slice(0, 80), canvas.x, canvas.y, { size: 9, bold: true, align: 'left' });
      canvas.label(spec.y.label, x(plot.right) + 12, y(plot.top), { ...small, bold: true });
      canvas.label(spec.x.label, x((plot.left + plot.right) / 2), y(plot.bottom) + 16, {
        ...small,
        align: 'center',
      });
      for (const { at, label } of xTicks)
        canvas.label(label, x(at), y(plot.bottom) + 4, { ...small, align: 'center' });
      for (const { at, label } of yTicks)
        canvas.label(label, x(plot.left) - 4, y(at) - 4, { ...small, align: 'right' });
      for (const { at, label = '' } of guides) canvas.label(label, x(plot.left) + 4, y(at) - 10, small);
      marks.forEach(({ name, color = 0 }, i) => {
        const top = y(plot.top) + LEGEND_STEP * (i + 1);
        pdf.rect(x(width) - 2, top + 1, 7, 7).fill(SERIES_COLORS[color]);
        canvas.label(name.slice(0, LONGEST_NAME), x(width) + 9, top, small);
      });
    },
  });
}
