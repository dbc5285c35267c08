import { unitWidth } from './fonts';
import { MISSING_CHARACTER, printable } from './printable';
import { COLORS, lineHeight, PAGE, type Align, type TextStyle } from './styles';
import { Typesetter } from './typesetter';
import { wrap } from './wrap';

export type Tag = PDFKit.PDFStructureElement;

export interface TagOptions {
  alt?: string;
  scope?: 'Row' | 'Column';
  bbox?: [number, number, number, number];
}

/** Wrapped text, ready to draw. */
export interface TextBlock {
  lines: readonly string[];
  style: TextStyle;
  width: number;
  height: number;
  align: Align;
}

/** The baseline's depth below the top of its line, as a share of the font size. */
const BASELINE = 1.02;

/** The pages of a tagged PDF, and how far down the current one the writing has come. */
export class Sheet {
  y: number = PAGE.top;
  hasMissingCharacters = false;
  readonly root: Tag;
  private readonly typesetter: Typesetter;

  constructor(readonly pdf: PDFKit.PDFDocument) {
    this.typesetter = new Typesetter(pdf);
    this.root = pdf.struct('Document');
    pdf.addStructure(this.root);
  }

  newPage(): void {
    this.pdf.addPage();
    this.y = PAGE.top;
  }

  /** Turns the page unless `height` fits on this one, and says whether it did. */
  makeRoom(height: number): boolean {
    const turns = this.y + height > PAGE.bottom && this.y > PAGE.top;
    if (turns) this.newPage();
    return turns;
  }

  widthOf(text: string, style: TextStyle): number {
    return unitWidth(printable(text, style.face), style.face) * style.size;
  }

  block(text: string, style: TextStyle, width: number = PAGE.width, align: Align = 'left'): TextBlock {
    const shown = printable(text, style.face);
    this.hasMissingCharacters ||= shown.includes(MISSING_CHARACTER);
    const lines = wrap(shown, width / style.size, (word) => unitWidth(word, style.face));
    return { lines, style, width, align, height: lines.length * lineHeight(style) };
  }

  draw({ lines, style, width, align }: TextBlock, x: number, y: number): void {
    const placed = lines.map((text, i) => {
      const slack = align === 'left' ? 0 : width - unitWidth(text, style.face) * style.size;
      const baseline = y + i * lineHeight(style) + BASELINE * style.size;
      return { text, x: x + (align === 'center' ? slack / 2 : slack), baseline };
    });
    this.typesetter.set(placed, style);
  }

  /** A new element of the structure tree, which the caller ends. */
  open(parent: Tag, type: string, options: TagOptions = {}): Tag {
    const tag = this.pdf.struct(type, options);
    parent.add(tag);
    return tag;
  }

  /** An element whose content is what `draw` draws. */
  tagged(parent: Tag, type: string, draw: () => void, options?: TagOptions): void {
    this.open(parent, type, options).add(draw).end();
  }

  place(block: TextBlock, x: number, y: number, type = 'P'): void {
    this.tagged(this.root, type, () => this.draw(block, x, y));
  }

  /** Writes a block into `tag` at the current height, over as many pages as it takes. */
  flow(tag: Tag, block: TextBlock, x: number = PAGE.left): void {
    const leading = lineHeight(block.style);
    this.makeRoom(block.lines.length <= 4 ? block.height : 2 * leading);
    for (let from = 0; from < block.lines.length;) {
      this.makeRoom(leading);
      const lines = block.lines.slice(from, from + this.linesLeft(leading));
      tag.add(() => this.draw({ ...block, lines }, x, this.y));
      this.y += lines.length * leading;
      from += lines.length;
    }
    tag.end();
  }

  linesLeft(leading: number): number {
    return Math.max(1, Math.floor((PAGE.bottom - this.y) / leading + 1e-6));
  }

  /** Drawing that a screen reader should pass over. */
  decorate(draw: (pdf: PDFKit.PDFDocument) => void): void {
    this.pdf.markContent('Artifact');
    draw(this.pdf);
    this.pdf.endMarkedContent();
  }

  rule(y: number, color: string = COLORS.rule, thickness = 0.5, width: number = PAGE.width): void {
    this.decorate((pdf) => pdf.rect(PAGE.left, y - thickness / 2, width, thickness).fill(color));
  }
}
