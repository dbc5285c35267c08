const SUBMIT_AGAIN_AFTER_MS = 4000;

document.querySelector<HTMLElement>('[data-autofocus]')?.focus();

// Following a link to a field does not focus it in every browser, and would hide its label.
document.addEventListener('click', (event) => {
  const link = (event.target as Element).closest<HTMLAnchorElement>('.error-summary a');
  const target = link && document.getElementById(link.hash.slice(1));
  if (!target) return;
  event.preventDefault();
  target.closest('details')?.setAttribute('open', '');
  const field = target.matches('fieldset')
    ? target.querySelector<HTMLElement>('input, select, textarea')
    : null;
  (field ?? target).focus({ preventScroll: true });
  (field ?? target).scrollIntoView({ block: 'center' });
});

// A double click sends a form once.
document.addEventListener('submit', (event) => {
  const form = event.target as HTMLFormElement;
  if (event.defaultPrevented || form.getAttribute('method') !== 'post') return;
  if (form.dataset.sent) return event.preventDefault();
  form.dataset.sent = 'true';
  setTimeout(() => delete form.dataset.sent, SUBMIT_AGAIN_AFTER_MS);
});

export {};
