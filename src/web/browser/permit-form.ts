import { enhanceAxles } from './axle-grid.js';
import { afterPause, byId, fetchPart, inTurn, isBusy, replacePart, valuesOf } from './form-parts.js';

const form = byId<HTMLFormElement>('permit-form');
const search = byId<HTMLInputElement>('field-bridgeSearch');
const category = byId<HTMLSelectElement>('field-category');

/** A result describes the form as it was checked, so it is withdrawn at the first change that could alter it. */
function withdrawResult(): void {
  if (!byId('result')) return;
  byId('result').classList.add('result--stale');
}

const redraw = afterPause(() =>
  inTurn(async () => replacePart(byId('preview'), await fetchPart('preview', valuesOf(form)))),
);

async function showMatches(): Promise<void> {
  replacePart(byId('matches'), await fetchPart(`bridges?q=${encodeURIComponent(search.value)}`));
}
const searchSoon = afterPause(() => inTurn(showMatches));

async function edit(name: string, change: string, value = ''): Promise<void> {
  const part = byId(`${name}-part`);
  replacePart(part, await fetchPart(name, valuesOf(form, { edit: change, value })));
  byId('announcer').textContent = part.querySelector('.notice')?.textContent ?? '';
  if (change !== 'save') withdrawResult();
  if (name === 'vehicle') redraw();
}

/** Enter takes the bridge with that very number, or the only match. */
async function addSearched(): Promise<void> {
  await showMatches();
  const ids = [...byId('matches').querySelectorAll('button')].map(({ value }) => value);
  const typed = search.value.trim().toLowerCase();
  const id = ids.length === 1 ? ids[0] : ids.find((match) => match.toLowerCase() === typed);
  if (id) await addMatch(id);
}

async function addMatch(id: string): Promise<void> {
  search.value = '';
  search.focus();
  byId('matches').replaceChildren();
  await edit('route', 'add', id);
}

form.addEventListener('input', ({ target }) => {
  const field = target as HTMLInputElement;
  if (field === search) return searchSoon();
  if (field.closest('.axle')) redraw();
  if (!/^(applicant|saved|load|routeName|routeDescription|vehicle\.name)/.test(field.name)) withdrawResult();
});

form.addEventListener('click', ({ target }) => {
  const button = (target as Element).closest('button');
  const { part, edit: change, suggestion, match } = button?.dataset ?? {};
  if (part && change) inTurn(() => edit(part, change, button?.value));
  if (match) inTurn(() => addMatch(match));
  if (!suggestion) return;
  category.value = suggestion;
  category.dispatchEvent(new Event('input', { bubbles: true }));
  byId('announcer').textContent = `The category is now ${category.selectedOptions[0]?.text}.`;
  redraw();
});
category.addEventListener('change', redraw);

form.addEventListener('keydown', (event) => {
  const field = event.target as HTMLElement;
  if (event.key !== 'Enter' || !(field === search || field.dataset.enter)) return;
  event.preventDefault();
  if (field === search) inTurn(addSearched);
  else byId(field.dataset.enter ?? '').click();
});

// Several cells pasted into one are a whole vehicle.
form.addEventListener('paste', (event) => {
  const text = event.clipboardData?.getData('text').trim() ?? '';
  if (!(event.target as Element).closest('.axle') || !/[\t\n]/.test(text)) return;
  event.preventDefault();
  byId<HTMLTextAreaElement>('field-pastedAxles').value = text;
  inTurn(() => edit('vehicle', 'paste'));
});

// A change that is still on its way belongs in what is checked.
form.addEventListener('submit', (event) => {
  if (!isBusy()) return;
  event.preventDefault();
  inTurn(() => void setTimeout(() => form.requestSubmit(event.submitter)));
});

enhanceAxles(form);
