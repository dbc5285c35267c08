export const ROLES = ['clerk', 'engineer', 'administrator'] as const;

export type Role = (typeof ROLES)[number];

/** Who does something. Roles are separate: an administrator is an engineer only if given that role too. */
export interface Actor {
  kind: 'account' | 'api-key' | 'system';
  id: string;
  name: string;
  roles: readonly Role[];
}

/** The service itself, as when it loads examples. */
export const SYSTEM: Actor = { kind: 'system', id: 'system', name: 'Spancheck', roles: ROLES };

export const COMMAND_LINE: Actor = { kind: 'system', id: 'command-line', name: 'Command line', roles: ROLES };

export function hasRole(actor: Actor | undefined, ...anyOf: Role[]): boolean {
  return anyOf.some((role) => actor?.roles.includes(role));
}

export function inRoleOrder(roles: readonly Role[]): Role[] {
  return ROLES.filter((role) => roles.includes(role));
}
