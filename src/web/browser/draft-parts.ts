import { afterPause, byId, fetchPart, inTurn, isBusy, replacePart, valuesOf } from './form-parts.js';

type Edit<Result> = (part: string, change: string, value: string) => Result;

/** The bridge search, and the buttons that have the server change the vehicle or the route of a form. */
export function enhanceParts(form: HTMLFormElement, afterEdit: Edit<void>): Edit<Promise<void>> {
  const search = byId<HTMLInputElement>('field-bridgeSearch');

  async function edit(name: string, change: string, value: string): Promise<void> {
    const part = byId(`${name}-part`);
    replacePart(part, await fetchPart(name, valuesOf(form, { edit: change, value })));
    byId('announcer').textContent = part.querySelector('.notice')?.textContent ?? '';
    afterEdit(name, change, value);
  }

  async function showMatches(): Promise<void> {
    replacePart(byId('matches'), await fetchPart(`bridges?q=${encodeURIComponent(search.value)}`));
  }

  async function addMatch(id: string): Promise<void> {
    search.value = '';
    search.focus();
    byId('matches').replaceChildren();
    await edit('route', 'add', id);
  }

  /** Enter takes the bridge with that very number, or the only match. */
  async function addSearched(): Promise<void> {
    await showMatches();
    const ids = [...byId('matches').querySelectorAll('button')].map(({ value }) => value);
    const typed = search.value.trim().toLowerCase();
    const id = ids.length === 1 ? ids[0] : ids.find((match) => match.toLowerCase() === typed);
    if (id) await addMatch(id);
  }

  search.addEventListener(
    'input',
    afterPause(() => inTurn(showMatches)),
  );

  form.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest('button');
    const { part, edit: change, match } = button?.dataset ?? {};
    if (part && change) inTurn(() => edit(part, change, button?.value ?? ''));
    if (match) inTurn(() => addMatch(match));
  });

  form.addEventListener('keydown', (event) => {
    const field = event.target as HTMLElement;
    if (event.key !== 'Enter' || !(field === search || field.dataset.enter)) return;
    event.preventDefault();
    if (field === search) inTurn(addSearched);
    else byId(field.dataset.enter ?? '').click();
  });

  // A change that is still on its way belongs in what is sent.
  form.addEventListener('submit', (event) => {
    if (!isBusy()) return;
    event.preventDefault();
    inTurn(() => void setTimeout(() => form.requestSubmit(event.submitter)));
  });

  return edit;
}
