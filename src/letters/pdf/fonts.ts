import { readFileSync } from 'node:fs';
import { create, type Font, type GlyphRun } from 'fontkit';

const FILES = {
  regular: 'DejaVuSansCondensed.ttf',
  bold: 'DejaVuSansCondensed-Bold.ttf',
  serif: 'DejaVuSerifCondensed-Bold.ttf',
} as const;
export type Face = keyof typeof FILES;

const MOST_CACHED_WORDS = 4000;

const fonts = new Map<Face, Font>();

/** pdfkit rescales the positions of a run in place, so each document gets its own. */
function copyOf(run: GlyphRun): GlyphRun {
  const positions = run.positions.map(({ xAdvance, yAdvance, xOffset, yOffset }) => ({
    xAdvance,
    yAdvance,
    xOffset,
    yOffset,
  }));
  return Object.assign(Object.create(Object.getPrototypeOf(run) as object) as GlyphRun, run, { positions });
}

/** Shaping is most of a letter's cost, and letters share most of their words. */
function cacheShaping(font: Font): void {
  const shape = font.layout.bind(font);
  const runs = new Map<string, GlyphRun>();
  font.layout = (word: string): GlyphRun => {
    // Without ligatures, a search for "office" finds it.
    const run = runs.get(word) ?? shape(word, { liga: false });
    if (runs.size >= MOST_CACHED_WORDS) runs.clear();
    runs.set(word, run);
    return copyOf(run);
  };
}

function load(face: Face): Font {
  const bytes = readFileSync(require.resolve(`dejavu-fonts-ttf/ttf/${FILES[face]}`));
  const font = create(bytes) as Font;
  cacheShaping(font);
  // Subsetting é caches a glyph e that stands for no character, which would spoil later letters' text.
  const forSubsets = create(bytes) as Font;
  font.createSubset = () => forSubsets.createSubset();
  return font;
}

/** Parsed once for the process. */
export function fontOf(face: Face): Font {
  const font = fonts.get(face) ?? load(face);
  fonts.set(face, font);
  return font;
}
