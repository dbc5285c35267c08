import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run-cli';

const page = readFileSync(join(ROOT, 'docs', 'library.md'), 'utf8');
const block = (language: string) => page.split(`\`\`\`${language}\n`)[1].split('```')[0];

/** The program in docs/library.md, and what that page says it prints. */
export const LIBRARY_EXAMPLE = { source: block('ts'), output: block('text') };
