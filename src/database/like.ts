/** A user's text as part of a pattern for `LIKE :pattern ESCAPE '\'`, with no wildcards of its own. */
export function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}
