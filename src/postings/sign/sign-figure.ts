import type { Canvas, Figure } from '../../letters/pdf/figure';
import type { SignDrawing } from './sign';

const SIGN_HEIGHT = 170;
const CAPTION_HEIGHT = 20;
/** How far below the top of a line of text its baseline lies, as a share of the font size. */
const ASCENT = 1.03;

function drawSign(canvas: Canvas, sign: SignDrawing): void {
  const scale = SIGN_HEIGHT / sign.height;
  const left = canvas.x + (canvas.width - sign.width * scale) / 2;
  const pdf = canvas.pdf.save().translate(left, canvas.y).scale(scale);
  pdf.roundedRect(0, 0, sign.width, sign.height, 1.6).lineWidth(0.1).stroke('black');
  pdf
    .roundedRect(0.8, 0.8, sign.width - 1.6, sign.height - 1.6, 1)
    .lineWidth(0.65)
    .stroke('black');
  for (const symbol of sign.symbols) pdf.path(symbol).fill('black');
  pdf.restore();
  for (const { text, x, y, size } of sign.legends) {
    canvas.label(text, left + x * scale, canvas.y + (y - ASCENT * size) * scale, {
      size: size * scale,
      bold: true,
      color: 'black',
    });
  }
}

export function signFigure(sign: SignDrawing, caption: string): Figure {
  return {
    height: SIGN_HEIGHT + CAPTION_HEIGHT,
    alt: `${caption} ${sign.description}.`,
    draw(canvas) {
      drawSign(canvas, sign);
      canvas.label(caption, canvas.x + canvas.width / 2, canvas.y + SIGN_HEIGHT + 6);
    },
  };
}
