export interface ComparedValue {
  label: string;
  printed: number;
  ours: number;
  /** The largest difference allowed, in the value's own units. */
  tolerance: number;
  /** Why the printed value is known to be wrong. Such a value is shown, and not held to the tolerance. */
  misprint?: string;
}

/** A published table, and how to recompute it. */
export interface PublishedTable {
  /** Such as `ghosn-3.2`. */
  key: string;
  title: string;
  /** Decimal places to show. */
  digits: number;
  note?: string;
  /** How many values are outside their tolerance for no reason that we have found. */
  unreproduced?: number;
  compare(): ComparedValue[];
}

export function agrees({ printed, ours, tolerance }: ComparedValue): boolean {
  return Math.abs(ours - printed) <= tolerance;
}

/** A value whose tolerance is a share of what is printed. */
export function withinShare(label: string, printed: number, ours: number, share: number): ComparedValue {
  return { label, printed, ours, tolerance: Math.abs(printed) * share };
}
