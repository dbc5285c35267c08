type Measure = (text: string) => number;

/** Cuts a word that is wider than a line, after a hyphen or slash where there is one. */
function piecesOf(word: string, width: number, measure: Measure): string[] {
  const pieces: string[] = [];
  let piece = '';
  let used = 0;
  for (const character of word) {
    if (piece && used + measure(character) > width) {
      const cut = Math.max(piece.lastIndexOf('-'), piece.lastIndexOf('/')) + 1;
      const kept = cut > piece.length / 2 ? cut : piece.length;
      pieces.push(piece.slice(0, kept));
      piece = piece.slice(kept);
      used = measure(piece);
    }
    piece += character;
    used += measure(character);
  }
  return [...pieces, piece];
}

function wrapParagraph(text: string, width: number, measure: Measure): string[] {
  const space = measure(' ');
  const lines: string[] = [];
  let line = '';
  let used = 0;
  for (const word of text.split(' ').filter(Boolean)) {
    const advance = measure(`${word} `);
    if (line && used + advance - space > width) {
      lines.push(line);
      [line, used] = ['', 0];
    }
    if (advance - space > width) {
      const pieces = piecesOf(word, width, measure);
      line = pieces.pop() ?? '';
      lines.push(...pieces);
      used = measure(`${line} `);
    } else {
      line = line ? `${line} ${word}` : word;
      used += advance;
    }
  }
  return [...lines, line];
}

/** The lines of the text, none wider than `width`. */
export function wrap(text: string, width: number, measure: Measure): string[] {
  return text.split('\n').flatMap((paragraph) => wrapParagraph(paragraph, width, measure));
}
