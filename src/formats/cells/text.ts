const RUNS_AS_FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

/** A leading apostrophe keeps a spreadsheet from running text as a formula. `plainText` removes it. */
export function guardedText(text: string): string {
  return RUNS_AS_FORMULA.test(text) ? `'${text}` : text;
}

/** Text as it was meant: without that apostrophe, or the `="0012"` that keeps leading zeros. */
export function plainText(cell: string): string {
  const text = cell.trim();
  if (text.startsWith("'")) return RUNS_AS_FORMULA.test(text) ? text.slice(1) : text;
  return text.startsWith('="') ? text.replace(/^="([^"]*)"$/, '$1') : text;
}

/** A copy of a slice of text. V8 keeps a whole chunk of the file alive for as long as a slice of it lives. */
export function detached(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}
