import { fontOf, type Face } from './fonts';

/** Stands for a character that the font lacks; PDF/A forbids the font's own empty box. */
export const MISSING_CHARACTER = '\uFFFD';

const PLAIN = /^[ -~\n]*$/;
const RIGHT_TO_LEFT_WORD = String.raw`[\p{sc=Hebrew}\p{sc=Arabic}][^ ]*`;
const RIGHT_TO_LEFT_PHRASE = new RegExp(`${RIGHT_TO_LEFT_WORD}(?: ${RIGHT_TO_LEFT_WORD})+`, 'gu');

export function hasEveryCharacter(face: Face, text: string): boolean {
  return !printable(text, face).includes(MISSING_CHARACTER);
}

/** The text without control or invisible characters, and with only those that the face can draw. */
export function printable(text: string, face: Face): string {
  if (PLAIN.test(text)) return text;
  const font = fontOf(face);
  return text
    .normalize('NFC')
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[^ -~\n]/gu, (character) =>
      font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0) ? character : MISSING_CHARACTER,
    );
}

/** pdfkit shapes each word in its own direction, but always sets the words from left to right. */
export function inDrawingOrder(line: string): string {
  return line.replace(RIGHT_TO_LEFT_PHRASE, (phrase) => phrase.split(' ').reverse().join(' '));
}
