import { create } from 'qrcode';

/** Draws the code as one path, so that no seams show between its modules. */
export function drawQrCode(pdf: PDFKit.PDFDocument, text: string, x: number, y: number, side: number): void {
  const { modules } = create(text, { errorCorrectionLevel: 'M' });
  const rectangles: string[] = [];
  for (let row = 0; row < modules.size; row++) {
    for (let column = 0; column < modules.size; column++) {
      const start = column;
      while (column < modules.size && modules.get(row, column)) column++;
      if (column > start) rectangles.push(`${start} ${row} ${column - start} 1 re`);
    }
  }
  pdf.save().translate(x, y);
  pdf.scale(side / modules.size).fillColor('black');
  pdf.addContent(rectangles.join('\n')).fill().restore();
}
