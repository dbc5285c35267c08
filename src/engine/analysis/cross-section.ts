/** The deck across its width, for refined analysis. */
export interface CrossSection {
  kind: 'slab' | 'girders';
}
