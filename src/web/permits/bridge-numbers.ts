const piecesOf = (text: string, separator: RegExp): string[] =>
  text
    .split(separator)
    .map((piece) => piece.trim())
    .filter(Boolean);

const SEPARATORS = [/[\r\n\t]/, /[,;]/, / /];

/** Every piece of the text that could be a bridge's number. */
export function possibleNumbers(text: string, separators = SEPARATORS): string[] {
  if (separators.length === 0) return [];
  return piecesOf(text, separators[0]).flatMap((piece) => [
    piece,
    ...possibleNumbers(piece, separators.slice(1)),
  ]);
}

/**
 * The bridge numbers in pasted text, in order. A number may itself hold a comma or a space, so a piece is
 * split no further once it is known. An unknown piece is kept, for the clerk to see.
 */
export function bridgeNumbers(
  text: string,
  isKnown: (id: string) => boolean,
  separators = SEPARATORS,
): string[] {
  if (separators.length === 0) return [text];
  return piecesOf(text, separators[0]).flatMap((piece) =>
    isKnown(piece) ? [piece] : bridgeNumbers(piece, isKnown, separators.slice(1)),
  );
}
