import { type Actor, hasRole, type Role, ROLES } from '../../accounts/actor';

interface Link {
  label: string;
  href: string;
  roles: readonly Role[];
  /** Shown on the home page. */
  about: string;
}

export interface Menu {
  label: string;
  current: boolean;
  links: (Link & { current: boolean })[];
}

const PERMIT_STAFF: Role[] = ['clerk', 'engineer'];
const ENGINEER: Role[] = ['engineer'];
const ADMINISTRATOR: Role[] = ['administrator'];

const link = (label: string, href: string, roles: readonly Role[], about: string): Link => ({
  label,
  href,
  roles,
  about,
});

const MENUS: Record<string, Link[]> = {
  Permits: [
    link('New permit', '/permits/new', PERMIT_STAFF, 'Check a truck on a route and issue the letter.'),
    link('Permit register', '/permits', ROLES, 'Find, copy, amend or revoke a permit.'),
    link('Affected permits', '/permits/affected', PERMIT_STAFF, 'Those in force that would no longer pass.'),
    link('Saved vehicles and routes', '/saved', PERMIT_STAFF, 'Those that applicants use again.'),
    link('Check a letter', '/check', ROLES, 'See whether a PDF is genuine and in force.'),
    link('Review queue', '/reviews', ENGINEER, 'Decide the permits that need an engineer.'),
  ],
  Bridges: [
    link('All bridges', '/bridges', ROLES, 'Ratings, postings and history.'),
    link('Posting review', '/postings', ENGINEER, 'Bridges whose sign differs from their rating.'),
    link('Add a bridge', '/bridges/new', ENGINEER, 'Enter its rated sections.'),
    link('Rate from drawings', '/drawings/new', ENGINEER, 'Start from dimensions and materials.'),
    link('Import and export', '/imports', ENGINEER, 'Spreadsheets and the National Bridge Inventory.'),
  ],
  Network: [
    link('Map', '/map', PERMIT_STAFF, 'See the bridges and build a route.'),
    link('Screen a vehicle', '/screen', PERMIT_STAFF, 'List the bridges that a truck must avoid.'),
  ],
  Studies: [
    link('Traffic', '/traffic', ENGINEER, 'Site loads from weigh-in-motion records.'),
    link('Calibration', '/calibration', ENGINEER, 'Load factors for a target reliability.'),
    link('Jobs', '/jobs', ENGINEER, 'Work that runs in the background.'),
  ],
  Administration: [
    link('Accounts', '/admin/accounts', ADMINISTRATOR, 'People and their roles.'),
    link('API keys', '/admin/api-keys', ADMINISTRATOR, 'Access for other systems.'),
    link('Rules', '/admin/rules', ADMINISTRATOR, 'Legal trucks, permit categories and load factors.'),
    link('Letterhead', '/admin/letterhead', ADMINISTRATOR, 'How the agency appears on letters.'),
    link('Audit log', '/admin/audit', ADMINISTRATOR, 'Who did what, with before and after.'),
  ],
};

/** The menus that someone may use. The current link is the longest one that leads to `path`. */
export function navigationFor(actor: Actor | undefined, path: string): Menu[] {
  const [nearest] = Object.values(MENUS)
    .flat()
    .filter(({ href }) => `${path}/`.startsWith(`${href}/`))
    .sort((a, b) => b.href.length - a.href.length);
  return Object.entries(MENUS)
    .map(([label, links]) => ({
      label,
      current: links.includes(nearest),
      links: links
        .filter(({ roles }) => hasRole(actor, ...roles))
        .map((open) => ({ ...open, current: open === nearest })),
    }))
    .filter(({ links }) => links.length > 0);
}
