import { Command, CommanderError } from 'commander';
import { InputError } from '../engine/input-error';
import { packageVersion } from '../package-root';
import { addEffectsCommand } from './commands/effects';
import { addRateCommand } from './commands/rate';
import { addDecideCommand } from './commands/decide';
import { addScreenCommand } from './commands/screen';
import { addVerifyCommand } from './commands/verify';
import { addServeCommand } from './commands/serve';
import { addImportCommand } from './commands/import';
import { addExportCommand } from './commands/export';
import { addWimCommand } from './commands/wim';
import { addCalibrateCommand } from './commands/calibrate';
import { addReproduceCommand } from './commands/reproduce';
import { addSlabCommand } from './commands/slab';
import { addSystemCommand } from './commands/system';
import { addWorkerCommand } from './commands/worker';
import { addBackupCommand } from './commands/backup';
import { addRestoreCommand } from './commands/restore';
import { addMoveDatabaseCommand } from './commands/move-database';
import { addAuditCommand } from './commands/audit';
import { addReplayCommand } from './commands/replay';
import { addAccountsCommand } from './commands/accounts';

const EXIT_FAILURE = 1;
const EXIT_BAD_INPUT = 2;

// Each command loads its work inside its action, so that a calculation never pays for starting Nest.
const COMMANDS = [
  addEffectsCommand,
  addRateCommand,
  addDecideCommand,
  addScreenCommand,
  addVerifyCommand,
  addServeCommand,
  addImportCommand,
  addExportCommand,
  addWimCommand,
  addCalibrateCommand,
  addReproduceCommand,
  addSlabCommand,
  addSystemCommand,
  addWorkerCommand,
  addBackupCommand,
  addRestoreCommand,
  addMoveDatabaseCommand,
  addAuditCommand,
  addReplayCommand,
  addAccountsCommand,
];

function exitStatusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  process.stderr.write(`spancheck: ${error instanceof Error ? error.message : String(error)}\n`);
  return error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILURE;
}

export function createProgram(): Command {
  const program = new Command('spancheck')
    .description('Bridge permit and posting decisions by reliability-based load rating.')
    .version(packageVersion(), '-V, --version', 'print the version')
    .showHelpAfterError('Add --help for the options.')
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  return program;
}

/** A reader that has seen enough, such as `head`, closes the pipe. The command still finishes its work. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') process.exit(exitStatusOf(error));
}

export async function main(argv: readonly string[]): Promise<void> {
  process.stdout.on('error', onOutputError);
  process.stderr.on('error', () => undefined);
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    process.exitCode = exitStatusOf(error);
  }
}
