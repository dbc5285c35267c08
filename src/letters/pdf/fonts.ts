import { readFileSync } from 'node:fs';
import { create, type Font, type GlyphRun, type Subset } from 'fontkit';

const FILES = {
  regular: 'DejaVuSansCondensed.ttf',
  bold: 'DejaVuSansCondensed-Bold.ttf',
  serif: 'DejaVuSerifCondensed-Bold.ttf',
} as const;
export type Face = keyof typeof FILES;

/** Latin, Greek, Cyrillic and signs, which take one glyph to a character. Shaping them would only be slow. */
const UNSHAPED = /^[ -\u02FF\u0370-\u0482\u2010-\u2033\u2200-\u22FF]*$/;
const MOST_KEPT_SUBSETS = 8;

const fonts = new Map<Face, Font>();
const advances: Record<Face, Map<string, number>> = { regular: new Map(), bold: new Map(), serif: new Map() };

export function needsShaping(text: string): boolean {
  return !UNSHAPED.test(text);
}

/** The part of a run that pdfkit reads. It rescales the positions in place. */
function unshapedRun(font: Font, text: string): GlyphRun {
  const glyphs = font.glyphsForString(text);
  const positions = glyphs.map(({ advanceWidth }) => ({
    xAdvance: advanceWidth,
    yAdvance: 0,
    xOffset: 0,
    yOffset: 0,
  }));
  return {
    glyphs,
    positions,
    get advanceWidth() {
      return positions.reduce((sum, { xAdvance }) => sum + xAdvance, 0);
    },
  } as GlyphRun;
}

/** Most letters use the same glyphs, so their font program is built once. */
function keepingSubsets(font: Font): () => Subset {
  const programs = new Map<string, Uint8Array>();
  return () => {
    const subset = font.createSubset() as Subset & { glyphs: number[] };
    const encode = subset.encode.bind(subset);
    subset.encode = () => {
      const key = subset.glyphs.join();
      const program = programs.get(key) ?? encode();
      if (programs.size >= MOST_KEPT_SUBSETS) programs.clear();
      programs.set(key, program);
      return program;
    };
    return subset;
  };
}

function load(face: Face): Font {
  const bytes = readFileSync(require.resolve(`dejavu-fonts-ttf/ttf/${FILES[face]}`));
  const font = create(bytes) as Font;
  const shape = font.layout.bind(font);
  // Without ligatures, a search for "office" finds it.
  font.layout = (text: string) =>
    needsShaping(text) ? shape(text, { liga: false }) : unshapedRun(font, text);
  // Subsetting é caches a glyph e that stands for no character, which would spoil later letters' text.
  font.createSubset = keepingSubsets(create(bytes) as Font);
  return font;
}

/** Parsed once for the process. */
export function fontOf(face: Face): Font {
  const font = fonts.get(face) ?? load(face);
  fonts.set(face, font);
  return font;
}

/** The width of the text at a size of one point. */
export function unitWidth(text: string, face: Face): number {
  const shapedWidth = (run: string): number =>
    fontOf(face).layout(run).advanceWidth / fontOf(face).unitsPerEm;
  if (needsShaping(text)) return shapedWidth(text);
  const known = advances[face];
  let width = 0;
  for (const character of text) {
    let advance = known.get(character);
    if (advance === undefined) known.set(character, (advance = shapedWidth(character)));
    width += advance;
  }
  return width;
}
