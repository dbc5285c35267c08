/** Why a cell cannot be read. It is returned, not thrown: a bad file may hold a million of them. */
export class CellFault {
  constructor(readonly message: string) {}
}

export function quoted(cell: string | number): string {
  const text = String(cell);
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}
