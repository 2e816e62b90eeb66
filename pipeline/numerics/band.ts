/** A symmetric, positive definite matrix that keeps each row from its first non-zero entry to the diagonal. */
export class BandMatrix {
  readonly size: number;
  readonly values: Float64Array;
  /** Entry (i, j), with j ≤ i, is at `offsets[i] + j`. */
  readonly offsets: Int32Array;

  /** `first` holds the first column of each row. */
  constructor(private readonly first: Int32Array) {
    this.size = first.length;
    let used = 0;
    this.offsets = first.map((from, row) => (used += row - from + 1) - 1 - row);
    this.values = new Float64Array(used);
  }

  /** A matrix with room for every pair within each of the groups of unknowns. */
  static coupling(size: number, groups: Iterable<ArrayLike<number>>): BandMatrix {
    const first = Int32Array.from({ length: size }, (_, row) => row);
    for (const group of groups) {
      let least = size;
      for (let i = 0; i < group.length; i++) least = Math.min(least, group[i]);
      for (let i = 0; i < group.length; i++) first[group[i]] = Math.min(first[group[i]], least);
    }
    return new BandMatrix(first);
  }

  /** Adds a multiple of a full symmetric block, given row by row. */
  addBlock(unknowns: ArrayLike<number>, block: ArrayLike<number>, factor = 1): void {
    const { values, offsets } = this;
    const count = unknowns.length;
    for (let a = 0; a < count; a++) {
      const row = unknowns[a];
      const offset = offsets[row];
      for (let b = 0; b < count; b++) if (unknowns[b] <= row) values[offset + unknowns[b]] += factor * block[a * count + b];
    }
  }

  /** Adds a spring whose stretch is a weighted sum of unknowns. */
  addSpring(unknowns: readonly number[], weights: readonly number[], stiffness: number): void {
    this.addBlock(
      unknowns,
      weights.flatMap((a) => weights.map((b) => a * b)),
      stiffness,
    );
  }

  /** Holds an unknown at zero, by a spring so stiff that it leaves only rounding. */
  hold(unknown: number): void {
    this.values[this.offsets[unknown] + unknown] *= 1e16;
  }

  /** Cholesky's factor, in place, with the inverse of each diagonal entry. Two rows at a time halve the reading of the rows above. */
  factorise(): void {
    const { values, offsets, first, size } = this;
    for (let i = 0; i < size; i += 2) {
      const next = Math.min(i + 1, size - 1);
      const a = offsets[i];
      const b = offsets[next];
      const shared = next > i ? Math.min(i, Math.max(first[i], first[next])) : i;
      this.eliminate(i, first[i], shared);
      if (next > i) this.eliminate(next, first[next], shared);
      for (let j = shared; j < i; j++) {
        const c = offsets[j];
        let k = first[j];
        let one = values[a + j];
        let two = values[b + j];
        if (k < shared) {
          for (let m = Math.max(k, first[i]); m < shared; m++) one -= values[a + m] * values[c + m];
          for (let m = Math.max(k, first[next]); m < shared; m++) two -= values[b + m] * values[c + m];
          k = shared;
        }
        for (; k < j; k++) {
          const above = values[c + k];
          one -= values[a + k] * above;
          two -= values[b + k] * above;
        }
        values[a + j] = one * values[c + j];
        values[b + j] = two * values[c + j];
      }
      this.eliminate(i, i, i + 1);
      if (next > i) this.eliminate(next, Math.max(i, first[next]), next + 1);
    }
  }

  /** The entries of one row of the factor, from column `from` up to but not including `to`. */
  private eliminate(row: number, from: number, to: number): void {
    const { values, offsets, first } = this;
    const a = offsets[row];
    for (let j = from; j < to; j++) {
      const c = offsets[j];
      let rest = values[a + j];
      for (let k = Math.max(first[row], first[j]); k < j; k++) rest -= values[a + k] * values[c + k];
      values[a + j] = j < row ? rest * values[c + j] : 1 / Math.sqrt(rest);
    }
  }

  /** After `factorise`: turns the loads into the displacements, in place. */
  solve(vector: Float64Array): Float64Array {
    const { values, offsets, first, size } = this;
    for (let i = 0; i < size; i++) {
      const a = offsets[i];
      let rest = vector[i];
      for (let k = first[i]; k < i; k++) rest -= values[a + k] * vector[k];
      vector[i] = rest * values[a + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      const a = offsets[i];
      const solved = (vector[i] *= values[a + i]);
      for (let k = first[i]; k < i; k++) vector[k] -= values[a + k] * solved;
    }
    return vector;
  }
}
