/** A direction with less of its variance left than this is a combination of the earlier ones, but for rounding. */
const LEAST_VARIANCE_LEFT = 1e-14;

/** A least-squares problem reduced by orthogonal rotations: |J x − r|² = |R x − z|² + remainder. */
export interface Reduced {
  /** Upper triangular, with RᵀR = JᵀJ. */
  R: number[][];
  z: number[];
  remainder: number;
}

export function emptyReduction(size: number): Reduced {
  const zeros = (): number[] => new Array<number>(size).fill(0);
  return { R: Array.from({ length: size }, zeros), z: zeros(), remainder: 0 };
}

/** QR by Givens rotations, one row at a time, so that memory does not grow with the rows. Overwrites `row`. */
export function addRow(reduced: Reduced, row: Float64Array | number[], response: number): void {
  const { R, z } = reduced;
  let rest = response;
  for (let i = 0; i < z.length; i++) {
    if (row[i] === 0) continue;
    const target = R[i];
    const plain = Math.sqrt(target[i] * target[i] + row[i] * row[i]);
    const length = plain > 1e-150 && plain < 1e150 ? plain : Math.hypot(target[i], row[i]);
    const cos = target[i] / length;
    const sin = row[i] / length;
    target[i] = length;
    for (let j = i + 1; j < z.length; j++) {
      const kept = target[j];
      target[j] = cos * kept + sin * row[j];
      row[j] = cos * row[j] - sin * kept;
    }
    const kept = z[i];
    z[i] = cos * kept + sin * rest;
    rest = cos * rest - sin * kept;
  }
  reduced.remainder += rest * rest;
}

export function backSubstitute(R: readonly number[][], z: readonly number[]): number[] {
  const x = [...z];
  for (let i = x.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < x.length; j++) x[i] -= R[i][j] * x[j];
    x[i] /= R[i][i];
  }
  return x;
}

/** Solves Rᵀ x = b. */
export function forwardSubstitute(R: readonly number[][], b: ArrayLike<number>): number[] {
  const x = Array.from(b);
  for (let i = 0; i < x.length; i++) {
    for (let j = 0; j < i; j++) x[i] -= R[j][i] * x[j];
    x[i] = R[i][i] === 0 ? 0 : x[i] / R[i][i];
  }
  return x;
}

/** The upper Cholesky factor R of a symmetric matrix, RᵀR = A. A direction without variance gets a row of zeros. */
export function cholesky(A: readonly (readonly number[])[]): number[][] {
  const { R } = emptyReduction(A.length);
  for (let i = 0; i < A.length; i++) {
    for (let j = i; j < A.length; j++) {
      let rest = A[i][j];
      for (let k = 0; k < i; k++) rest -= R[k][i] * R[k][j];
      if (j === i && !(rest > LEAST_VARIANCE_LEFT * A[i][i])) break;
      R[i][j] = j === i ? Math.sqrt(rest) : rest / R[i][i];
    }
  }
  return R;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** gᵀ C g: the variance of a linear combination. */
export function quadraticForm(C: readonly number[][], g: ArrayLike<number>): number {
  return C.reduce((total, row, i) => total + g[i] * dot(row, g), 0);
}

/** The same problem in a subset of its unknowns, or in another order. */
export function selectColumns(reduced: Reduced, columns: readonly number[]): Reduced {
  const selected = { ...emptyReduction(columns.length), remainder: reduced.remainder };
  reduced.R.forEach((row, i) =>
    addRow(
      selected,
      columns.map((column) => row[column]),
      reduced.z[i],
    ),
  );
  return selected;
}

export function columnNorms(R: readonly number[][]): number[] {
  return R.map((_, column) => Math.hypot(...R.map((row) => row[column])));
}
