const WIDTH = 30;
/** Work that is over by then needs no bar. */
const QUIET_MS = 300;

interface ProgressBar {
  show: (share: number) => void;
  end: () => void;
}

/** On standard error: redrawn in place on a terminal, and a line for each fifth in a log. */
function progressBar(label: string): ProgressBar {
  const { isTTY } = process.stderr;
  const step = isTTY ? 1 : 20;
  const start = Date.now();
  let shown = -1;
  const show = (share: number): void => {
    const percent = Math.floor((Math.min(1, share) * 100) / step) * step;
    if (percent === shown || Date.now() - start < QUIET_MS) return;
    shown = percent;
    const bar = '#'.repeat(Math.round((percent * WIDTH) / 100)).padEnd(WIDTH, '-');
    process.stderr.write(`${isTTY ? '\r' : ''}${label.padEnd(10)} [${bar}] ${percent}%${isTTY ? '' : '\n'}`);
  };
  const end = (): void => {
    if (isTTY && shown >= 0) process.stderr.write('\r\x1b[K');
  };
  return { show, end };
}

export async function withProgress<T>(
  label: string,
  work: (show: ProgressBar['show']) => Promise<T>,
): Promise<T> {
  const { show, end } = progressBar(label);
  try {
    return await work(show);
  } finally {
    end();
  }
}
