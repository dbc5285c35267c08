/** Runs `work` again and again, never two at once, until the returned function is called. A failure waits for the next turn. */
export function repeat(intervalMs: number, work: () => Promise<void>): () => Promise<void> {
  let current: Promise<void> | undefined;
  const timer = setInterval(() => {
    current ??= work()
      .catch(() => undefined)
      .then(() => (current = undefined));
  }, intervalMs);
  return async () => {
    clearInterval(timer);
    await current;
  };
}
