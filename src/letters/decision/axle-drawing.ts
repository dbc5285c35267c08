import { wholePounds } from '../../engine/rating/phrases';
import type { Axle, Vehicle } from '../../engine/vehicle';
import type { Canvas, Figure } from '../pdf/figure';
import { feetAndInches } from '../../formats/display';
import { COLORS } from '../pdf/styles';
import type { Wording } from '../wording/wording';

const MOST_AXLES_IN_A_ROW = 14;
/** In points. The least gap leaves room for a weight under each wheel. */
const LEAST_GAP = 30;
const MOST_POINTS_PER_FOOT = 8;
const MARGIN = { left: 78, right: 22 };
const WHEEL_RADIUS = 8;
/** Depths below the top of a row. */
const Y = { cab: 2, deck: 22, hub: 35, weight: 47, dimension: 65, spacing: 68, bottom: 81 };
const BODY = '#d9e0ea';

interface Row {
  axles: readonly Axle[];
  /** Index of its first axle. */
  start: number;
  isLast: boolean;
}

/** To scale, but for gaps that would be too narrow to label. A later row opens with the gap from the row before. */
function gapWidths(spacings: readonly number[], room: number): number[] {
  const at = (scale: number): number[] =>
    spacings.map((feet) => (feet ? Math.max(LEAST_GAP, feet * scale) : 0));
  let scale = MOST_POINTS_PER_FOOT;
  while (scale > 0.01 && at(scale).reduce((a, b) => a + b, 0) > room) scale *= 0.98;
  return at(scale);
}

function drawCab({ pdf, y }: Canvas, axle: number): void {
  pdf.save().translate(axle, y + Y.cab);
  pdf.path('M-17 29V17Q-17 14-14 13.5L-3 12L2 1.5Q2.7 0 4.5 0H17Q19 0 19 2V29Z').fill(COLORS.brand);
  pdf.path('M0.5 12L4.7 3H15.5V12Z').fill('white').restore();
}

function drawRow(canvas: Canvas, { axles, start, isLast }: Row, words: Wording): void {
  const { pdf, y } = canvas;
  const spacings = axles.map(({ spacing }, i) => (start + i === 0 ? 0 : spacing));
  const room = canvas.width - MARGIN.left - MARGIN.right;
  const gaps = gapWidths(spacings, room);
  const left = canvas.x + MARGIN.left;
  let reached = left;
  const xs = gaps.map((gap) => (reached += gap));
  const right = reached + (isLast ? 16 : 20);

  pdf.rect(left, y + Y.deck, right - left, 7).fill(BODY);
  pdf.rect(left, y + Y.deck + 7, right - left, 2).fill(COLORS.brand);
  if (start === 0) drawCab(canvas, left);
  pdf.rect(left - 22, y + Y.hub + WHEEL_RADIUS, right - left + 24, 0.75).fill(COLORS.rule);
  for (const x of xs) pdf.circle(x, y + Y.hub, WHEEL_RADIUS);
  pdf.lineWidth(1).fillAndStroke(COLORS.ink, 'white');

  pdf.moveTo(left, y + Y.dimension).lineTo(reached, y + Y.dimension);
  for (const x of xs) pdf.moveTo(x, y + Y.dimension - 3).lineTo(x, y + Y.dimension + 3);
  pdf.lineWidth(0.5).stroke(COLORS.muted);

  const legend = { size: 7.5, color: COLORS.muted, align: 'left' } as const;
  canvas.label(words.say('drawing.axle'), canvas.x, y + Y.hub - 5, legend);
  canvas.label(words.say('drawing.weight'), canvas.x, y + Y.weight, legend);
  canvas.label(words.say('drawing.spacing'), canvas.x, y + Y.spacing, legend);
  xs.forEach((x, i) => {
    canvas.label(String(start + i + 1), x, y + Y.hub - 4.6, { size: 7, bold: true, color: '#ffffff' });
    canvas.label(wholePounds(axles[i].weight), x, y + Y.weight, { size: 7.5 });
    if (gaps[i]) canvas.label(feetAndInches(spacings[i]), x - gaps[i] / 2, y + Y.spacing, { size: 7.5 });
  });
}

function describeRow({ axles, start }: Row, words: Wording): string {
  return axles
    .map(({ weight, spacing }, i) => {
      const values = { axle: start + i + 1, pounds: wholePounds(weight), spacing: feetAndInches(spacing) };
      return words.say(start + i === 0 ? 'drawing.alt.first' : 'drawing.alt.next', values);
    })
    .join(' ');
}

/** The vehicle from the side, in as many rows as its axles need. */
export function axleDrawings({ axles }: Vehicle, words: Wording): Figure[] {
  const count = Math.ceil(axles.length / MOST_AXLES_IN_A_ROW);
  const length = Math.ceil(axles.length / count);
  return Array.from({ length: count }, (_, i) => {
    const row = {
      axles: axles.slice(i * length, (i + 1) * length),
      start: i * length,
      isLast: i === count - 1,
    };
    return { height: Y.bottom, alt: describeRow(row, words), draw: (canvas) => drawRow(canvas, row, words) };
  });
}
