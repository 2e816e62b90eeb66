import { addRow, dot, emptyReduction, type Reduced } from './triangular.ts';

/** A column with less of its square left is a combination of the earlier ones. */
const LEAST_SQUARE_LEFT = 1e-21;

/** Reduces a design, given row by row, and its response. Every sub-model can then be fitted without the data. */
export function reduceDesign(size: number, y: ArrayLike<number>, fillRow: (row: number, target: Float64Array) => void): Reduced {
  const reduced = emptyReduction(size);
  const target = new Float64Array(size);
  for (let row = 0; row < y.length; row++) {
    fillRow(row, target);
    addRow(reduced, target, y[row]);
  }
  return reduced;
}

export interface Sequence {
  /** For each column that is independent of those before it: the sum of squares that it adds. */
  gains: Map<number, number>;
  rss: number;
}

/** Enters columns in the given order (Gram-Schmidt, twice over) and passes over those that the earlier ones already span. */
export function enterColumns(reduced: Reduced, columns: readonly number[]): Sequence {
  const basis: number[][] = [];
  const gains = new Map<number, number>();
  const rest = [...reduced.z];
  const removeShare = (vector: number[], direction: number[]): number => {
    const share = dot(vector, direction);
    for (let i = 0; i < vector.length; i++) vector[i] -= share * direction[i];
    return share;
  };
  for (const column of columns) {
    const vector = reduced.R.map((row) => row[column]);
    const before = dot(vector, vector);
    for (let pass = 0; pass < 2; pass++) for (const direction of basis) removeShare(vector, direction);
    const after = dot(vector, vector);
    if (!(after > LEAST_SQUARE_LEFT * before)) continue;
    basis.push(vector.map((value) => value / Math.sqrt(after)));
    gains.set(column, removeShare(rest, basis[basis.length - 1]) ** 2);
  }
  return { gains, rss: reduced.remainder + dot(rest, rest) };
}
