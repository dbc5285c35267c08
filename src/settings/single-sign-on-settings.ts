import type { Role } from '../accounts/actor';
import type { Variables } from './variables';

export interface SingleSignOnSettings {
  issuer: string;
  clientId: string;
  clientSecret?: string;
  scopes: string;
  /** The claim that lists a person's groups. Dots reach into a nested claim. */
  rolesClaim: string;
  /** The values of that claim which grant each role. */
  groups: Record<Role, string[]>;
}

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

export function readSingleSignOn(variables: Variables): SingleSignOnSettings | undefined {
  const issuer = variables.webAddress('SPANCHECK_OIDC_ISSUER');
  const clientId = variables.text('SPANCHECK_OIDC_CLIENT_ID');
  const rest = {
    clientSecret: variables.secret('SPANCHECK_OIDC_CLIENT_SECRET'),
    scopes: variables.text('SPANCHECK_OIDC_SCOPES') ?? 'openid profile email',
    rolesClaim: variables.text('SPANCHECK_OIDC_ROLES_CLAIM') ?? 'roles',
    groups: {
      clerk: variables.list('SPANCHECK_OIDC_CLERK_GROUPS', 'clerk'),
      engineer: variables.list('SPANCHECK_OIDC_ENGINEER_GROUPS', 'engineer'),
      administrator: variables.list('SPANCHECK_OIDC_ADMINISTRATOR_GROUPS', 'administrator'),
    },
  };
  if (!issuer && !clientId) return undefined;
  if (!issuer || !clientId) {
    variables.refuse(
      issuer ? 'SPANCHECK_OIDC_CLIENT_ID' : 'SPANCHECK_OIDC_ISSUER',
      'is needed for single sign-on',
    );
    return undefined;
  }
  const { protocol, hostname } = new URL(issuer);
  if (protocol !== 'https:' && !LOOPBACK.includes(hostname)) {
    variables.refuse('SPANCHECK_OIDC_ISSUER', 'must start with https:// unless it is on this machine');
  }
  return { issuer, clientId, ...rest };
}
