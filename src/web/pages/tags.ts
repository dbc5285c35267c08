import { words } from './filters';

export type Tone = 'success' | 'info' | 'warning' | 'error' | 'neutral';

const KEYS_BY_TONE: Partial<Record<Tone, string[]>> = {
  success: ['approved', 'in-force', 'open', 'done', 'active', 'added'],
  info: ['approved-with-conditions', 'not-yet-in-force', 'running', 'changed'],
  warning: ['needs-review', 'awaiting-review', 'posted', 'restricted'],
  error: ['denied', 'revoked', 'closed', 'failed'],
};

/** The words and color for an outcome or a status. */
export function tagOf(key: string): { label: string; tone: Tone } {
  const [tone = 'neutral'] = Object.entries(KEYS_BY_TONE).find(([, keys]) => keys.includes(key)) ?? [];
  return { label: words(key), tone: tone as Tone };
}
