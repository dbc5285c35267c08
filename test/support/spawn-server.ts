import { type ChildProcess, spawn } from 'node:child_process';
import request from 'supertest';
import type { FirstCredential } from '../../src/accounts/first-start';
import { BIN } from './run-cli';
import type { TestStorage } from './test-storage';

export interface SpawnedCommand {
  child: ChildProcess;
  stdout(): string;
  stderr(): string;
  /** Resolves with the match once standard output or error has it. Rejects if the process ends first. */
  waitFor(pattern: RegExp): Promise<RegExpExecArray>;
  /** The exit status, or null after a fatal signal. */
  exited: Promise<number | null>;
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

export interface SpawnedServer extends SpawnedCommand {
  url: string;
  /** Present if this process made the first start. */
  credential?: FirstCredential;
  /** A client with the given API key, or with the one that this start showed. */
  api(apiKey?: string): ReturnType<typeof request.agent>;
}

/** Starts the built command as a process of its own. The caller stops it. */
export function spawnCommand(
  args: string[],
  storage: TestStorage,
  env: Record<string, string> = {},
): SpawnedCommand {
  return spawnProcess([process.execPath, BIN, ...args], storage, env);
}

function spawnProcess(
  [file, ...args]: string[],
  storage: TestStorage,
  env: Record<string, string>,
): SpawnedCommand {
  const child = spawn(file, args, {
    cwd: storage.dataDir,
    env: { ...process.env, ...storage.env, ...env },
  });
  const output = { stdout: '', stderr: '' };
  const watchers = new Set<() => void>();
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text: string) => {
      output[stream] += text;
      for (const watcher of watchers) watcher();
    });
  }
  const exited = new Promise<number | null>((resolve) => child.once('close', resolve));
  return {
    child,
    exited,
    stdout: () => output.stdout,
    stderr: () => output.stderr,
    waitFor: (pattern) =>
      new Promise((resolve, reject) => {
        const look = () => {
          const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
          if (match && watchers.delete(look)) resolve(match);
        };
        watchers.add(look);
        look();
        void exited.then((status) =>
          reject(new Error(`${args.join(' ')} exited ${status}: ${output.stderr}`)),
        );
      }),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}

/** `spancheck serve` on a free port, once it is listening. */
export async function spawnServer(
  storage: TestStorage,
  env: Record<string, string> = {},
  commandLine = [process.execPath, BIN, 'serve'],
): Promise<SpawnedServer> {
  const command = spawnProcess(commandLine, storage, { PORT: '0', ...env });
  const [, url] = await command.waitFor(/listening on (\S+)\n/);
  const shown = /Username: (\S+)\s+Password: (\S+)\s+API key: +(\S+)/.exec(command.stdout());
  const credential = shown ? { username: shown[1], password: shown[2], apiKey: shown[3] } : undefined;
  const api = (apiKey = credential?.apiKey) => request.agent(url).set('Authorization', `Bearer ${apiKey}`);
  return { ...command, url, credential, api };
}
