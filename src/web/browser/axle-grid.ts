const cellsOf = (row: Element): HTMLInputElement[] => [...row.querySelectorAll('input')];

const rowsIn = (form: HTMLFormElement): HTMLElement[] => [...form.querySelectorAll<HTMLElement>('.axle')];

/** Gives each row the names, ids and labels of its place. */
function renumber(rows: HTMLElement[]): void {
  rows.forEach((row, index) => {
    for (const number of row.querySelectorAll('[data-axle-number]')) number.textContent = String(index + 1);
    for (const element of row.querySelectorAll('[id], [for]')) {
      for (const name of ['id', 'for', 'name', 'aria-describedby']) {
        const value = element.getAttribute(name);
        if (value) element.setAttribute(name, value.replace(/(?<=axles[.-])\d+/, String(index)));
      }
    }
    const spacing = cellsOf(row)[1];
    spacing.disabled = index === 0 && !spacing.value;
  });
}

/** There is always a blank row at the end, so the next axle is only a Tab away. */
function keepBlankRow(form: HTMLFormElement): void {
  const rows = rowsIn(form);
  const last = rows[rows.length - 1];
  const blank = form.querySelector<HTMLTemplateElement>('#blank-axle');
  if (!blank || rows.length >= Number(blank.dataset.most) || cellsOf(last).every(({ value }) => !value))
    return;
  last.after(blank.content.cloneNode(true));
  renumber(rowsIn(form));
}

function removeRow(form: HTMLFormElement, row: HTMLElement): void {
  const index = rowsIn(form).indexOf(row);
  if (rowsIn(form).length > 1) row.remove();
  else for (const cell of cellsOf(row)) cell.value = '';
  const rows = rowsIn(form);
  if (index === 0) cellsOf(rows[0])[1].value = '';
  renumber(rows);
  const next = cellsOf(rows[Math.min(index, rows.length - 1)])[0];
  next.focus();
  next.dispatchEvent(new Event('input', { bubbles: true }));
}

function cellAfter(form: HTMLFormElement, cell: HTMLInputElement, key: string): HTMLInputElement | undefined {
  const grid = rowsIn(form).map(cellsOf);
  if (key === 'Enter') {
    const usable = grid.flat().filter((other) => !other.disabled && other.offsetParent);
    return usable[usable.indexOf(cell) + 1];
  }
  const row = grid.findIndex((cells) => cells.includes(cell));
  return grid[row + (key === 'ArrowDown' ? 1 : -1)]?.[grid[row].indexOf(cell)];
}

/** Makes the axle rows work like a spreadsheet. */
export function enhanceAxles(form: HTMLFormElement): void {
  form.addEventListener('input', ({ target }) => {
    if ((target as Element).closest('.axle')) keepBlankRow(form);
  });
  form.addEventListener('keydown', (event) => {
    const cell = event.target as HTMLInputElement;
    const row = cell.matches('input') && cell.closest<HTMLElement>('.axle');
    if (!row || !['Enter', 'ArrowDown', 'ArrowUp'].includes(event.key)) return;
    event.preventDefault();
    const next = cellAfter(form, cell, event.key);
    next?.focus();
    next?.select();
  });
  form.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest('button');
    const row = button?.closest<HTMLElement>('.axle');
    if (row) removeRow(form, row);
    if (button?.id !== 'show-wheel-layout') return;
    form.querySelector('.axles')?.classList.add('axles--wheels');
    cellsOf(rowsIn(form)[0])[2].focus();
  });
}
