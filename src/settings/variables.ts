import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import type { InputProblem } from '../engine/input-error';
import { errorCode } from '../error-code';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The process's environment, over the `.env` file of the working folder. */
export function readEnvironment(file = '.env'): Environment {
  try {
    return {
      ...(parseEnv(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as Environment),
      ...process.env,
    };
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return process.env;
    throw error;
  }
}

const YES = ['true', 'on', 'yes', '1'];
const NO = ['false', 'off', 'no', '0'];

/** Reads variables and collects every fault. A value is never repeated in a message: it may be a secret. */
export class Variables {
  readonly problems: InputProblem[] = [];

  constructor(private readonly environment: Environment) {}

  refuse(name: string, message: string): void {
    this.problems.push({ field: name, message });
  }

  secret(name: string): string | undefined {
    return this.environment[name] || undefined;
  }

  text(name: string): string | undefined {
    return this.environment[name]?.trim() || undefined;
  }

  checked(name: string, accepts: (text: string) => boolean, expected: string): string | undefined {
    const text = this.text(name);
    if (text === undefined || accepts(text)) return text;
    this.refuse(name, `must be ${expected}`);
    return undefined;
  }

  number(name: string, fallback: number, least: number, most: number): number {
    return this.optionalNumber(name, least, most) ?? fallback;
  }

  optionalNumber(name: string, least: number, most: number): number | undefined {
    const accepts = (text: string): boolean => /^\d*\.?\d+$/.test(text) && +text >= least && +text <= most;
    const text = this.checked(name, accepts, `a number from ${least} to ${most}`);
    return text === undefined ? undefined : Number(text);
  }

  wholeNumber(name: string, fallback: number, least: number, most: number): number {
    const accepts = (text: string): boolean => /^\d+$/.test(text) && +text >= least && +text <= most;
    return Number(this.checked(name, accepts, `a whole number from ${least} to ${most}`) ?? fallback);
  }

  flag(name: string, fallback: boolean): boolean {
    const text = this.checked(name, (word) => [...YES, ...NO].includes(word.toLowerCase()), 'true or false');
    return text === undefined ? fallback : YES.includes(text.toLowerCase());
  }

  choice(name: string, fallback: string, choices: readonly string[]): string {
    return this.checked(name, (text) => choices.includes(text), `one of ${choices.join(', ')}`) ?? fallback;
  }

  list(name: string, fallback = ''): string[] {
    return (this.text(name) ?? fallback)
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean);
  }

  webAddress(name: string): string | undefined {
    return this.checked(name, isWebAddress, 'an address that starts with http:// or https://');
  }
}

export function isWebAddress(text: string): boolean {
  return /^https?:\/\//i.test(text) && URL.canParse(text);
}
