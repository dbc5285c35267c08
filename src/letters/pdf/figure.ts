import type { Sheet } from './sheet';
import { COLORS, PAGE, type Align } from './styles';

export interface LabelOptions {
  size?: number;
  bold?: boolean;
  color?: string;
  /** Which part of the text stands at `x`; its center when absent. */
  align?: Align;
}

/** A box on the page to draw in with pdfkit. Write text with `label`, which uses the embedded fonts. */
export class Canvas {
  readonly pdf: PDFKit.PDFDocument;
  readonly x = PAGE.left;
  readonly y: number;
  readonly width = PAGE.width;

  constructor(
    private readonly sheet: Sheet,
    readonly height: number,
  ) {
    this.pdf = sheet.pdf;
    this.y = sheet.y;
  }

  /** One line of text, with its top at `y`. */
  label(text: string, x: number, y: number, options: LabelOptions = {}): void {
    const { size = 8, bold, color = COLORS.ink, align = 'center' } = options;
    const block = this.sheet.block(text, { face: bold ? 'bold' : 'regular', size, color }, Infinity);
    this.sheet.draw({ ...block, width: 0, align }, x, y);
  }

  widthOf(text: string, { size = 8, bold }: LabelOptions = {}): number {
    return this.sheet.widthOf(text, { face: bold ? 'bold' : 'regular', size, color: COLORS.ink });
  }
}

export interface Figure {
  height: number;
  /** What a screen reader says in its place. */
  alt: string;
  draw(canvas: Canvas): void;
}

export function writeFigure(sheet: Sheet, figure: Figure): void {
  const { height, alt } = figure;
  sheet.makeRoom(height);
  const draw = (): void => {
    sheet.pdf.save();
    figure.draw(new Canvas(sheet, height));
    sheet.pdf.restore();
  };
  sheet.tagged(sheet.root, 'Figure', draw, {
    alt,
    bbox: [PAGE.left, sheet.y, PAGE.left + PAGE.width, sheet.y + height],
  });
  sheet.y += height;
}
