import type { Command } from 'commander';

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('Run jobs for the servers on a PostgreSQL database. Start as many as you like.')
    .addHelpText('after', '\nIt takes the same settings as the server, and needs DATABASE_URL.')
    .action(async () => (await import('../../jobs/run-worker.js')).runWorker());
}
