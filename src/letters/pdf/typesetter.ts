import { type Face, fontOf, needsShaping, unitWidth } from './fonts';
import { inDrawingOrder } from './printable';
import type { TextStyle } from './styles';

/** pdfkit's own record of a font in a document, which its typings leave out. */
interface EmbeddedFont {
  id: string;
  ref(): unknown;
  /** Adds the text's glyphs to the subset, and gives each one's code in hexadecimal. */
  encode(text: string): [codes: string[], positions: unknown];
}

export interface PlacedLine {
  text: string;
  x: number;
  baseline: number;
}

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));
/** Embedded whether used or not, so that one letter's subset is the next one's too. */
const USUAL_CHARACTERS: Record<Face, string> = {
  regular: `${ASCII}\u00A0·×÷–−’“”•′″βγφ`,
  bold: `${ASCII}÷−’β`,
  serif: '',
};

const HEX_COLOR = /^#[0-9a-f]{6}$/i;

function fillOperator(hex: string): string {
  return `${[1, 3, 5].map((at) => Math.round(parseInt(hex.slice(at, at + 2), 16) / 0.255) / 1000).join(' ')} rg`;
}

/** Sets lines of text. pdfkit's `text` costs several times as much, so it gets only those that need shaping. */
export class Typesetter {
  private readonly faces = new Map<Face, { font: EmbeddedFont; codes: Map<string, string> }>();

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  set(lines: readonly PlacedLine[], { face, size, color }: TextStyle): void {
    const { pdf } = this;
    const { font } = this.embedded(face);
    let shown = '';
    for (const { text, x, baseline } of lines) {
      if (needsShaping(text) || !HEX_COLOR.test(color)) {
        pdf.font(face).fontSize(size).fillColor(color);
        // Word by word, or a right-to-left word would take its space to the wrong side.
        let left = x;
        for (const word of inDrawingOrder(text).split(/( )/)) {
          pdf.text(word, left, baseline, { lineBreak: false, baseline: 'alphabetic' });
          left += unitWidth(word, face) * size;
        }
      } else if (text) {
        // pdfkit turns the page upside down to count from the top, and the text matrix turns the letters back.
        shown += `1 0 0 -1 ${x.toFixed(2)} ${baseline.toFixed(2)} Tm <${this.codesOf(text, face)}> Tj\n`;
      }
    }
    if (!shown) return;
    (pdf.page.fonts as Record<string, unknown>)[font.id] ??= font.ref();
    pdf.addContent(`q ${fillOperator(color)} BT /${font.id} ${size} Tf\n${shown}ET Q`);
  }

  private codesOf(text: string, face: Face): string {
    const { font, codes } = this.embedded(face);
    let hex = '';
    for (const character of text) {
      let code = codes.get(character);
      if (code === undefined) codes.set(character, (code = font.encode(character)[0][0]));
      hex += code;
    }
    return hex;
  }

  private embedded(face: Face): { font: EmbeddedFont; codes: Map<string, string> } {
    const known = this.faces.get(face);
    if (known) return known;
    // pdfkit takes a parsed font, though its typings do not say so.
    this.pdf.registerFont(face, fontOf(face) as unknown as Buffer).font(face);
    const font = (this.pdf as unknown as { _font: EmbeddedFont })._font;
    const [usual] = font.encode(USUAL_CHARACTERS[face]);
    const added = { font, codes: new Map(usual.map((code, i) => [USUAL_CHARACTERS[face][i], code])) };
    this.faces.set(face, added);
    return added;
  }
}
