import { enhanceAxles } from './axle-grid.js';
import { enhanceParts } from './draft-parts.js';
import { afterPause, byId, fetchPart, inTurn, replacePart, valuesOf } from './form-parts.js';

const form = byId<HTMLFormElement>('permit-form');
const category = byId<HTMLSelectElement>('field-category');

/** A result describes the form as it was checked, so it is withdrawn at the first change that could alter it. */
function withdrawResult(): void {
  if (!byId('result')) return;
  byId('result').classList.add('result--stale');
}

const redraw = afterPause(() =>
  inTurn(async () => replacePart(byId('preview'), await fetchPart('preview', valuesOf(form)))),
);

const edit = enhanceParts(form, (part, change) => {
  if (change !== 'save') withdrawResult();
  if (part === 'vehicle') redraw();
});

form.addEventListener('input', ({ target }) => {
  const field = target as HTMLInputElement;
  if (field.id === 'field-bridgeSearch') return;
  if (field.closest('.axle')) redraw();
  if (!/^(applicant|saved|load|routeName|routeDescription|vehicle\.name)/.test(field.name)) withdrawResult();
});

form.addEventListener('click', ({ target }) => {
  const suggestion = (target as Element).closest('button')?.dataset.suggestion;
  if (!suggestion) return;
  category.value = suggestion;
  category.dispatchEvent(new Event('input', { bubbles: true }));
  byId('announcer').textContent = `The category is now ${category.selectedOptions[0]?.text}.`;
  redraw();
});
category.addEventListener('change', redraw);

// Several cells pasted into one are a whole vehicle.
form.addEventListener('paste', (event) => {
  const text = event.clipboardData?.getData('text').trim() ?? '';
  if (!(event.target as Element).closest('.axle') || !/[\t\n]/.test(text)) return;
  event.preventDefault();
  byId<HTMLTextAreaElement>('field-pastedAxles').value = text;
  inTurn(() => edit('vehicle', 'paste', ''));
});

enhanceAxles(form);
