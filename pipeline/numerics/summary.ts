// simple-statistics does the arithmetic. Here an empty sample gives NaN, not an error, and equal values have no scatter.
import * as statistics from 'simple-statistics';

type Numbers = ArrayLike<number> & Iterable<number>;

/** simple-statistics asks for arrays but only reads by index, so a typed array needs no copy. */
function asList(values: Iterable<number>): readonly number[] {
  return 'length' in values ? (values as readonly number[]) : [...values];
}

/** The rounded mean of 0.1, 0.1 and 0.1 is not 0.1, and a test would take the difference for scatter. */
function isConstant(values: Numbers): boolean {
  for (let i = 1; i < values.length; i++) if (values[i] !== values[0]) return false;
  return Number.isFinite(values[0]);
}

export function sum(values: Iterable<number>): number {
  const list = asList(values);
  const compensated = statistics.sum(list);
  // Compensation turns an infinite sum into NaN.
  return Number.isNaN(compensated) ? statistics.sumSimple(list) : compensated;
}

export function mean(values: Numbers): number {
  if (values.length === 0) return NaN;
  return isConstant(values) ? values[0] : statistics.mean(asList(values));
}

/** Of the deviations from the mean. */
export function sumOfSquares(values: Numbers): number {
  return values.length === 0 || isConstant(values) ? 0 : statistics.sumNthPowerDeviations(asList(values), 2);
}

/** Of a sample: divides by n - 1. */
export function variance(values: Numbers): number {
  if (values.length < 2) return NaN;
  return isConstant(values) ? 0 : statistics.sampleVariance(asList(values));
}

export function standardDeviation(values: Numbers): number {
  return Math.sqrt(variance(values));
}

/** The least and the greatest of the values that are not missing. */
export function extent(values: Iterable<number>): [number, number] {
  const list = asList(values);
  if (list.length === 0) return [NaN, NaN];
  const ends = statistics.extent(list);
  return Number.isNaN(ends[0]) ? extent(list.filter((value) => !Number.isNaN(value))) : ends;
}

/** The value at a fractional, zero-based rank of sorted values. */
export function atRank(sorted: ArrayLike<number>, rank: number): number {
  const clamped = Math.max(0, Math.min(sorted.length - 1, rank));
  const below = Math.floor(clamped);
  return below === clamped ? sorted[below] : sorted[below] + (clamped - below) * (sorted[below + 1] - sorted[below]);
}

export function sorted(values: Numbers): Float64Array {
  return Float64Array.from(values).sort();
}

/** Linear interpolation between order statistics (Hyndman and Fan's type 7, as in R and Excel). */
export function quantile(values: Numbers, p: number): number {
  return values.length === 0 ? NaN : statistics.quantileSorted(asList(sorted(values)), p);
}

export function median(values: Numbers): number {
  return quantile(values, 0.5);
}

export function correlation(x: Numbers, y: Numbers): number {
  if (x.length < 2 || isConstant(x) || isConstant(y)) return NaN;
  return Math.max(-1, Math.min(1, statistics.sampleCorrelation(asList(x), asList(y))));
}

export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
}

/** Linear interpolation over rising `xs`; NaN outside them. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = xs.length - 1;
  if (!(x >= xs[low] && x <= xs[high])) return NaN;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle] < x) low = middle;
    else high = middle;
  }
  return xs[high] === xs[low] ? ys[low] : ys[low] + ((ys[high] - ys[low]) * (x - xs[low])) / (xs[high] - xs[low]);
}
