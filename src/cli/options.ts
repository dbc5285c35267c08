import { InvalidArgumentError } from 'commander';

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** A commander parser for a number within bounds. */
export function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = DECIMAL.test(text.trim()) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

export function wholeNumberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text.trim()) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function numbersJoinedByPlus(text: string): number[] {
  const parts = text.split('+').map((part) => part.trim());
  if (parts.every((part) => DECIMAL.test(part))) return parts.map(Number);
  throw new InvalidArgumentError('Give numbers joined by +, such as 80+100+80.');
}

/** Keeping only the last of several files would leave bridges or axles out unseen. */
export function onlyOnce(text: string, earlier: string | undefined): string {
  if (earlier === undefined || earlier === text) return text;
  throw new InvalidArgumentError(`It was already given as ${earlier}. Give only one.`);
}

/** `--route A --route B` is `--route A,B`. */
export function joinedByCommas(text: string, earlier: string | undefined): string {
  return earlier === undefined ? text : `${earlier},${text}`;
}
