import type { SingleSignOnSettings } from '../../settings/single-sign-on-settings';
import { type Role, ROLES } from '../actor';

export type Claims = Record<string, unknown>;

/** A person, as the provider vouches for them. */
export interface Person {
  identity: string;
  username: string;
  name: string;
  roles: Role[];
}

/** A claim's own name may hold dots, as one named by a web address does. */
export function claimAt(claims: Claims, path: string): unknown {
  return (
    claims[path] ??
    path.split('.').reduce<unknown>((value, key) => (value as Claims | undefined)?.[key], claims)
  );
}

function firstText(...values: unknown[]): string {
  const lines = values.map((value) =>
    typeof value === 'string' ? value.replace(/\p{Cc}/gu, ' ').trim() : '',
  );
  return (lines.find(Boolean) ?? '').slice(0, 120);
}

export function personFrom(claims: Claims, { issuer, rolesClaim, groups }: SingleSignOnSettings): Person {
  const held = [claimAt(claims, rolesClaim)].flat();
  const username = firstText(claims.preferred_username, claims.email, claims.sub);
  return {
    identity: JSON.stringify([issuer.replace(/\/$/, ''), claims.sub]),
    username: username.toLowerCase(),
    name: firstText(claims.name, username),
    roles: ROLES.filter((role) => groups[role].some((group) => held.includes(group))),
  };
}
