// A browser resolves dots even when they are encoded, and `new` is the form for adding a bridge.
const TAKEN = /^(\.\.?|new)$/i;

/** An id as one segment of an address. No id ends in a space, so one sets a taken name apart. */
export function idSegment(id: string): string {
  return encodeURIComponent(TAKEN.test(id) ? `${id} ` : id);
}

export function bridgePath(id: string, page?: string): string {
  return `/bridges/${idSegment(id)}${page ? `/${page}` : ''}`;
}
