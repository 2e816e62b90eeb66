/** Enough for the working copies of a record of 100,000 rows. Longer ones get fresh memory. */
const SCRATCH_VALUES = 1_000_000;

let memory: Float64Array | undefined;
/** How much of it is taken; undefined outside `withScratch`. */
let taken: number | undefined;

/**
 * Lends the arrays of `scratchArray` from memory that the next call uses again, so none may outlive `work`.
 * Fresh memory for each record's working copies would cost a fifth of a campaign's time.
 */
export function withScratch<T>(work: () => T): T {
  const before = taken;
  taken ??= 0;
  try {
    return work();
  } finally {
    taken = before;
  }
}

/** An array whose contents are undefined until they are written. */
export function scratchArray(length: number): Float64Array {
  if (taken === undefined || taken + length > SCRATCH_VALUES) return new Float64Array(length);
  memory ??= new Float64Array(SCRATCH_VALUES);
  taken += length;
  return memory.subarray(taken - length, taken);
}
