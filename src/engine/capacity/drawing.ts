/** A bridge's dimensions and materials. */
export interface Drawing {
  kind: string;
}
