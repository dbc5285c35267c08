const POLL_MS = 500;

interface JobStatus {
  state: string;
  progress: number;
  label: string | null;
}

async function follow(id: string, bar: HTMLProgressElement): Promise<void> {
  // A server that is restarting does not answer for a while, and the job outlives that.
  const response = await fetch(`/api/v1/jobs/${id}`).catch(() => undefined);
  if (response && [401, 404].includes(response.status)) return location.reload();
  if (response?.ok) {
    const { state, progress, label } = (await response.json()) as JobStatus;
    if (state !== 'queued' && state !== 'running') return location.replace(`/jobs/${id}`);
    const text = label ?? (state === 'queued' ? 'Waiting its turn' : 'Working');
    bar.value = progress;
    if (bar.labels[0].textContent !== text) bar.labels[0].textContent = text;
  }
  setTimeout(() => void follow(id, bar), POLL_MS);
}

const panel = document.querySelector<HTMLElement>('[data-job]');
const bar = panel?.querySelector('progress');
if (panel?.dataset.job && bar) void follow(panel.dataset.job, bar);

export {};
