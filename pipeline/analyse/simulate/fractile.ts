import { fUpperTail } from '../../numerics/distributions.ts';
import { atRank } from '../../numerics/summary.ts';

export const FRACTILE = 0.05;
/** On each side of the 95 % interval. */
const TAIL = 0.025;
/** With fewer, even the smallest run lies above the fractile too often: 0.95^n exceeds the tail. */
export const FEWEST_RUNS_FOR_INTERVAL = Math.ceil(Math.log(TAIL) / Math.log(1 - FRACTILE));

/** The chance that the k-th smallest of n values lies below the true fractile: a binomial tail, by way of the F distribution. */
function chanceBelow(k: number, n: number): number {
  return fUpperTail((k * (1 - FRACTILE)) / ((n - k + 1) * FRACTILE), 2 * (n - k + 1), 2 * k);
}

/** The largest k for which that chance is at least `level`; 0 if there is none. */
function lastRank(n: number, level: number): number {
  let low = 0;
  let high = n + 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (chanceBelow(middle, n) >= level) low = middle;
    else high = middle;
  }
  return low;
}

/** The 5 % fractile of sorted values, and the two of them that enclose the true one with at least 95 % confidence. */
export function fractileOf(sorted: Float64Array): { fractile_05: number; lower: number; upper: number } {
  const n = sorted.length;
  return {
    fractile_05: n * FRACTILE < 1 ? NaN : atRank(sorted, FRACTILE * n - 1),
    lower: sorted[lastRank(n, 1 - TAIL) - 1] ?? NaN,
    upper: sorted[lastRank(n, TAIL)] ?? NaN,
  };
}
