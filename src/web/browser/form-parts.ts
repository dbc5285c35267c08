/** Requests run in turn, so that each is sent the form as the one before left it. */
let pending: Promise<void> = Promise.resolve();
let waiting = 0;

export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

export function inTurn(work: () => Promise<void> | void): void {
  waiting++;
  pending = pending
    .then(work)
    .catch((error: unknown) => {
      const trouble = byId('trouble');
      trouble.hidden = false;
      trouble.textContent =
        error instanceof TypeError
          ? 'The server cannot be reached. What you typed is still here.'
          : (error as Error).message;
    })
    .finally(() => waiting--);
}

export const isBusy = (): boolean => waiting > 0;

export function valuesOf(form: HTMLFormElement, extra: Record<string, string> = {}): URLSearchParams {
  return new URLSearchParams([...(new FormData(form) as Iterable<string[]>), ...Object.entries(extra)]);
}

/** The markup of a part of the form, which holds its own messages if the server refused the change. */
export async function fetchPart(address: string, body?: URLSearchParams): Promise<string> {
  return markupOf(await fetch(`/permits/draft/${address}`, { method: body ? 'POST' : 'GET', body }));
}

export async function markupOf(response: Response): Promise<string> {
  const html = await response.text();
  if (response.redirected || [401, 403].includes(response.status)) {
    throw new Error('Your session has ended. Select Check to sign in again. What you typed is kept.');
  }
  if (/^\s*<!doctype/i.test(html))
    throw new Error(`That did not work: ${response.statusText || response.status}.`);
  byId('trouble').hidden = true;
  return html;
}

/** Replaces a part, and leaves the keyboard where it was, or at the first fault. */
export function replacePart(part: HTMLElement, html: string): void {
  const focused = part.contains(document.activeElement) ? document.activeElement : null;
  const opened = [...part.querySelectorAll('details[open]')].map(({ id }) => id);
  part.innerHTML = html;
  for (const id of opened) byId(id)?.setAttribute('open', '');
  const fault = part.querySelector<HTMLElement>('[aria-invalid]');
  (fault ?? (focused && (byId(focused.id) ?? part)))?.focus();
}

export function afterPause(action: () => void, milliseconds = 150): () => void {
  let timer: number;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}
