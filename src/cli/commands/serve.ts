import type { Command } from 'commander';
import { wholeNumberBetween } from '../options';

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('Run the web application and the REST API.')
    .option(
      '--port <number>',
      'port to listen on; 0 takes a free one (default: PORT, or 3000)',
      wholeNumberBetween(0, 65_535),
    )
    .option('--host <address>', 'address to listen on (default: HOST, or 127.0.0.1)')
    .addHelpText(
      'after',
      "\nThe first start makes the database and the signing key in SPANCHECK_DATA_DIR (./data), and shows\nan administrator's password and API key once. .env.example lists every setting.",
    )
    .action(async ({ port, host }: { port?: number; host?: string }) => {
      const { readEnvironment } = await import('../../settings/variables.js');
      const { Settings } = await import('../../settings/settings.js');
      const environment = readEnvironment();
      const settings = new Settings({
        ...environment,
        PORT: port?.toString() ?? environment.PORT,
        HOST: host ?? environment.HOST,
      });
      const { serve } = await import('../../operations/serve.js');
      await serve(settings);
    });
}
