import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../support/run-cli';

/** Without the checkout's tools, which npm puts on the path of its scripts. */
const PATH = process.env
  .PATH!.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

export function run(cwd: string, [file, ...args]: string[], env: Record<string, string> = {}): string {
  try {
    return execFileSync(file, args, {
      cwd,
      env: { ...process.env, PATH, NODE_PATH: '', ...env },
      encoding: 'utf8',
      stdio: 'pipe',
    });
  } catch (error) {
    // tsc reports on standard output.
    const { message, stdout } = error as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout}`, { cause: error });
  }
}

const npm = (cwd: string, ...args: string[]) =>
  run(cwd, ['npm', ...args, '--prefer-offline', '--no-audit', '--no-fund']);

export interface Installation {
  folder: string;
  /** How its user runs a command, and starts the server. */
  command: string[];
  start: string[];
}

const withBin = (folder: string, bin: string): Installation => ({
  folder,
  command: [bin],
  start: [bin, 'serve'],
});

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** Each way to install, made in `scratch` when it is first asked for. */
export function installationsIn(scratch: string) {
  /** The checkout as it stands, committed or not. */
  const gitUrl = once(() => {
    const folder = join(scratch, 'repository');
    const files = run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split(
      '\0',
    );
    for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
      cpSync(join(ROOT, file), join(folder, file));
    const git = [
      'git',
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
    ];
    for (const args of [['init'], ['add', '--all'], ['commit', '--message', 'Checkout']])
      run(folder, [...git, ...args]);
    return pathToFileURL(folder).href;
  });

  const clone = once((): Installation => {
    const folder = join(scratch, 'clone');
    run(scratch, ['git', 'clone', gitUrl(), folder]);
    npm(folder, 'ci', '--omit=dev');
    return {
      folder,
      command: ['npx', '--no-install', 'spancheck'],
      start: ['npm', 'start', '--prefix', folder],
    };
  });

  const tarball = once(() => {
    const [{ filename, files }] = JSON.parse(
      npm(clone().folder, 'pack', '--json', '--pack-destination', scratch),
    );
    return { file: join(scratch, filename), paths: (files as { path: string }[]).map(({ path }) => path) };
  });

  function dependOn(name: string, source: string): Installation {
    const folder = join(scratch, name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    npm(folder, 'install', source);
    return withBin(folder, join(folder, 'node_modules', '.bin', 'spancheck'));
  }

  return {
    clone,
    tarball,
    fromTarball: once(() => dependOn('from-tarball', tarball().file)),
    fromGit: once(() => dependOn('from-git', `git+${gitUrl()}`)),
    globalFromGit: once(() => {
      const prefix = join(scratch, 'global');
      npm(scratch, 'install', '--global', '--prefix', prefix, `git+${gitUrl()}`);
      return withBin(prefix, join(prefix, 'bin', 'spancheck'));
    }),
  };
}
