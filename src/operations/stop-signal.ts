/** Resolves at SIGTERM or Ctrl-C. Repeats are ignored: npm passes on a signal that the terminal also sent. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => resolve());
  });
}
