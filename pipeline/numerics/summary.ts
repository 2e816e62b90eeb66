type Numbers = ArrayLike<number> & Iterable<number>;

/** Compensated (Neumaier), so that the order of rows does not show in the result. */
export function sum(values: Iterable<number>): number {
  let total = 0;
  let lost = 0;
  for (const value of values) {
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return Number.isFinite(total) ? total + lost : total;
}

function shifted(values: Numbers, origin: number): number[] {
  const differences = [];
  for (let i = 0; i < values.length; i++) differences.push(values[i] - origin);
  return differences;
}

/** Taken about the first value, so that equal values give exactly that value and no scatter. */
export function mean(values: Numbers): number {
  if (values.length === 0) return NaN;
  return values[0] + sum(shifted(values, values[0])) / values.length;
}

export function sumOfSquares(values: Numbers): number {
  const differences = shifted(values, values[0]);
  const centre = mean(differences);
  return sum(differences.map((value) => (value - centre) ** 2));
}

/** Of a sample: divides by n - 1. */
export function variance(values: Numbers): number {
  return values.length < 2 ? NaN : sumOfSquares(values) / (values.length - 1);
}

export function standardDeviation(values: Numbers): number {
  return Math.sqrt(variance(values));
}

export function extent(values: Iterable<number>): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return least > most ? [NaN, NaN] : [least, most];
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
  return values.length === 0 ? NaN : atRank(sorted(values), p * (values.length - 1));
}

export function median(values: Numbers): number {
  return quantile(values, 0.5);
}

export function correlation(x: Numbers, y: Numbers): number {
  const [centreX, centreY] = [mean(x), mean(y)];
  const product = sum(Array.from(x, (value, index) => (value - centreX) * (y[index] - centreY)));
  return Math.max(-1, Math.min(1, product / Math.sqrt(sumOfSquares(x) * sumOfSquares(y))));
}

export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
}

/** Linear interpolation over rising `xs`; NaN outside them. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  let [low, high] = [0, xs.length - 1];
  if (!(x >= xs[low] && x <= xs[high])) return NaN;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle] < x) low = middle;
    else high = middle;
  }
  return xs[high] === xs[low] ? ys[low] : ys[low] + ((ys[high] - ys[low]) * (x - xs[low])) / (xs[high] - xs[low]);
}
