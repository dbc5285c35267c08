import { createHash } from 'node:crypto';
import type { Outcome } from '../../engine/rating/results';
import type { Application } from '../decision-types';

// A decision is found through exact terms, each an index range in serial order. Storing the beginnings
// of words as terms spares a LIKE scan, and works alike on SQLite and PostgreSQL.
const SHORTEST_PREFIX = 3;
const LONGEST_PREFIX = 12;
const MOST_WORDS = 60;

/** Without case, accents or apostrophes, and numbers without leading zeros. */
function wordsOf(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .replace(/[\p{M}'’]/gu, '')
    .toLowerCase();
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word.replace(/^0+(?=\d+$)/, ''));
}

function beginning(word: string, letters: number): string {
  return [...word].slice(0, letters).join('');
}

function beginningsOf(word: string): string[] {
  const lengths = Array.from({ length: LONGEST_PREFIX - SHORTEST_PREFIX + 1 }, (_, i) => SHORTEST_PREFIX + i);
  return lengths.map((letters) => beginning(word, letters));
}

/** Hashed, because an id is free text of any length. */
export function bridgeTerm(id: string): string {
  return `b:${createHash('sha256').update(id.trim().toLowerCase()).digest('base64url').slice(0, 14)}`;
}

/** A number is one term: as two words, its year would match every decision of that year. */
export const numberTerm = (number: string): string => `#:${wordsOf(number).join('-')}`;

export const NETWORK_TERM = 'n:';
export const outcomeTerm = (outcome: Outcome): string => `o:${outcome}`;
export const categoryTerm = (key: string): string => `c:${key}`;

export function termsOfQuery(text: string): string[] {
  return [...new Set(wordsOf(text).map((word) => beginning(word, LONGEST_PREFIX)))];
}

export function termsOfDecision(number: string, outcome: Outcome, application: Application): string[] {
  const { applicant, vehicle, load, category, route } = application;
  const words = wordsOf([applicant.name, applicant.reference, vehicle.name, load].join(' '));
  return [
    ...new Set([
      numberTerm(number),
      ...wordsOf(number).slice(1),
      ...words.slice(0, MOST_WORDS).flatMap(beginningsOf),
      ...route.map(bridgeTerm),
      ...(application.network ? [NETWORK_TERM] : []),
      outcomeTerm(outcome),
      categoryTerm(category),
    ]),
  ];
}
