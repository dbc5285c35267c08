import type { Role } from '../../accounts/actor';
import type { FormValues } from '../pages/form';

export const ROLE_OPTIONS: { value: Role; label: string; hint: string }[] = [
  { value: 'clerk', label: 'Clerk', hint: 'Checks trucks, and issues, amends and revokes permits.' },
  { value: 'engineer', label: 'Engineer', hint: 'Reviews permits, edits bridges and orders postings.' },
  {
    value: 'administrator',
    label: 'Administrator',
    hint: 'Manages accounts, API keys, rules and the letterhead.',
  },
];

/** Not trimmed: spaces are part of a password. */
export function passwordOf(values: FormValues | undefined, name: string): string {
  const value = values?.[name];
  return typeof value === 'string' ? value : '';
}

/** Where to go after signing in. Only a path of this site is followed. */
export function localPath(next: string | undefined): string {
  return next && /^\/(?!\/)[!-[\]-~]{0,2000}$/.test(next) ? next : '/';
}
