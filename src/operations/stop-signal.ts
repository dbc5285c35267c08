const LONGEST_STOP_MS = 45_000;

/** Resolves at SIGTERM or Ctrl-C. Repeats are ignored: npm passes on a signal that the terminal also sent. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      // A database that never answers must not keep the process alive.
      setTimeout(() => process.exit(1), LONGEST_STOP_MS).unref();
      resolve();
    };
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, stop);
  });
}
