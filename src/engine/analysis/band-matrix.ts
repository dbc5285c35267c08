const { sqrt } = Math;

/** A symmetric positive definite matrix whose entries lie within `halfBand` of the diagonal. */
export class BandMatrix {
  /** Row i holds columns i − halfBand to i, so entry (i, j) is at (i + 1)·halfBand + j. */
  private readonly entries: Float64Array;

  constructor(
    readonly size: number,
    readonly halfBand: number,
  ) {
    this.entries = new Float64Array(size * (halfBand + 1));
  }

  /** Adds to the lower triangle: `column` is at most `row`. */
  add(row: number, column: number, value: number): void {
    this.entries[(row + 1) * this.halfBand + column] += value;
  }

  get(row: number, column: number): number {
    if (column > row) return this.get(column, row);
    return row - column > this.halfBand ? 0 : this.entries[(row + 1) * this.halfBand + column];
  }

  clear(): void {
    this.entries.fill(0);
  }

  /** Replaces the matrix with its Cholesky factor L, keeping the reciprocal of each diagonal entry. */
  factor(): this {
    const { entries, size, halfBand } = this;
    for (let i = 0; i < size; i++) {
      const row = (i + 1) * halfBand;
      const first = i > halfBand ? i - halfBand : 0;
      for (let j = first; j <= i; j++) {
        const other = (j + 1) * halfBand;
        let value = entries[row + j];
        for (let k = first; k < j; k++) value -= entries[row + k] * entries[other + k];
        if (j < i) entries[row + j] = value * entries[other + j];
        else if (value > 0) entries[row + i] = 1 / sqrt(value);
        else throw new RangeError('The model is unstable: its stiffness is not positive.');
      }
    }
    return this;
  }

  /** After `factor`, overwrites a load vector with its displacements. */
  solve(vector: Float64Array): Float64Array {
    const { entries, size, halfBand } = this;
    for (let i = 0; i < size; i++) {
      const row = (i + 1) * halfBand;
      let value = vector[i];
      for (let k = i > halfBand ? i - halfBand : 0; k < i; k++) value -= entries[row + k] * vector[k];
      vector[i] = value * entries[row + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      const row = (i + 1) * halfBand;
      const value = (vector[i] *= entries[row + i]);
      for (let k = i > halfBand ? i - halfBand : 0; k < i; k++) vector[k] -= entries[row + k] * value;
    }
    return vector;
  }
}
