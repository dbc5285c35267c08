import type { LoggerService } from '@nestjs/common';
import pino from 'pino';

// Nest announces each module and route, and repeats a failure to start that the command reports itself.
const FRAMEWORK =
  /^(Nest(Factory|Application)|InstanceLoader|RoutesResolver|RouterExplorer|ExceptionHandler)$/;

const carryOn = (): void => undefined;

function withoutSecrets(text: string): string {
  return text.replace(/(\w:\/\/[^\s:/@]*:)\S+@/g, '$1***@').replace(/\bspk_[\w-]{20,}/g, 'spk_***');
}

/** Only the stack: a database error also carries the values of its query. */
function stackOf(error: Error): string {
  const own = error.stack ?? error.message;
  return error.cause instanceof Error ? `${own}\nCaused by ${stackOf(error.cause)}` : own;
}

/** One JSON object a line on standard error. Nest's `Logger` writes through it. */
export class JsonLogger implements LoggerService {
  private readonly output: pino.Logger;

  constructor(level: string) {
    // A log on a full disk, or one whose reader has gone, must not stop the service.
    process.stderr.off('error', carryOn).on('error', carryOn);
    this.output = pino(
      {
        level,
        timestamp: pino.stdTimeFunctions.isoTime,
        formatters: { level: (label) => ({ level: label }) },
      },
      { write: (line) => void process.stderr.write(line) },
    );
  }

  request(fields: Record<string, string | number | undefined>, routine: boolean): void {
    this.output[routine ? 'debug' : 'info'](fields, 'request');
  }

  debug(message: unknown, ...rest: unknown[]): void {
    this.write('debug', message, rest);
  }

  log(message: unknown, ...rest: unknown[]): void {
    this.write('info', message, rest);
  }

  warn(message: unknown, ...rest: unknown[]): void {
    this.write('warn', message, rest);
  }

  error(message: unknown, ...rest: unknown[]): void {
    this.write('error', message, rest);
  }

  private write(level: pino.Level, message: unknown, rest: unknown[]): void {
    const context = typeof rest.at(-1) === 'string' ? (rest.pop() as string) : undefined;
    const detail = message instanceof Error ? message : rest[0];
    const stack = detail instanceof Error ? stackOf(detail) : detail;
    this.output[FRAMEWORK.test(context ?? '') ? 'debug' : level](
      { context, stack: typeof stack === 'string' ? withoutSecrets(stack) : undefined },
      withoutSecrets(message instanceof Error ? message.message : String(message)),
    );
  }
}
