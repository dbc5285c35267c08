import type { Command } from 'commander';
import type { AccountWithPassword } from '../../accounts/account.dto';
import type { Recovery } from '../../accounts/recovery';
import { print, printJson, table } from '../output';

interface Options {
  json?: boolean;
  name?: string;
  roles?: string;
}

const ROLES_HELP = 'any of clerk, engineer and administrator, separated by commas';

const listOf = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

async function run<T>(
  { json }: Options,
  work: (recovery: Recovery) => Promise<T>,
  show: (result: T) => string,
): Promise<void> {
  const { withRecovery } = await import('../../accounts/recovery.js');
  const result = await withRecovery(work);
  if (json) printJson(result);
  else print(show(result));
}

const showPassword = ({ username, password, roles }: AccountWithPassword): string =>
  `Username: ${username}\nPassword: ${password}\nRoles:    ${roles.join(', ')}\nThe password is not shown again.`;

export function addAccountsCommand(program: Command): void {
  const accounts = program
    .command('accounts')
    .description('Manage accounts and API keys, or recover access. The service may be running.');
  const add = (name: string, description: string): Command =>
    accounts.command(name).description(description).option('--json', 'print one JSON object');

  add('list', 'List the accounts.').action((options: Options) =>
    run(
      options,
      (recovery) => recovery.list(),
      (found) =>
        table(
          ['Username', 'Name', 'Roles', 'Status'],
          found.accounts.map(({ username, name, roles, disabled }) => [
            username,
            name,
            roles.join(', '),
            disabled ? 'disabled' : 'active',
          ]),
        ),
    ),
  );

  add('add <username>', 'Add an account, and show its password once.')
    .requiredOption('--roles <list>', ROLES_HELP)
    .option('--name <name>', 'the full name (default: the username)')
    .action((username: string, { name = username, roles = '', ...options }: Options) =>
      run(options, (recovery) => recovery.add({ username, name, roles: listOf(roles) }), showPassword),
    );

  add('reset-password <username>', 'Make a new password, enable the account and lift a lockout.').action(
    (username: string, options: Options) =>
      run(options, (recovery) => recovery.resetPassword(username), showPassword),
  );

  add('add-key <name>', 'Make an API key, and show it once.')
    .option('--roles <list>', `${ROLES_HELP} (default: none, which reads only /metrics)`)
    .action((name: string, { roles = '', ...options }: Options) =>
      run(
        options,
        (recovery) => recovery.addKey({ name, roles: listOf(roles) }),
        ({ key }) => `API key: ${key}\nIt is not shown again.`,
      ),
    );
}
