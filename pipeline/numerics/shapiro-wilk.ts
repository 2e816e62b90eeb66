import { normalCdf, normalQuantile } from './normal.ts';
import { correlation, sorted, sum } from './summary.ts';

/** Royston's approximation holds up to here. */
const LARGEST_SAMPLE = 5000;
/** Up to here he gives a transformation of its own. */
const SMALL_SAMPLE = 11;

const polynomial = (coefficients: number[], x: number): number => coefficients.reduceRight((total, c) => total * x + c, 0);

function weights(n: number): number[] {
  if (n === 3) return [-Math.SQRT1_2, 0, Math.SQRT1_2];
  const scores = Array.from({ length: n }, (_, i) => normalQuantile((i + 0.625) / (n + 0.25)));
  const total = sum(scores.map((score) => score ** 2));
  const corrections = [
    [0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
    [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
  ].slice(0, n > 5 ? 2 : 1);
  const outer = corrections.map((c, i) => scores[n - 1 - i] / Math.sqrt(total) + polynomial(c, 1 / Math.sqrt(n)));
  const inner = (total - 2 * sum(outer.map((_, i) => scores[i] ** 2))) / (1 - 2 * sum(outer.map((a) => a ** 2)));
  return scores.map((score, i) => (i < outer.length ? -outer[i] : (outer[n - 1 - i] ?? score / Math.sqrt(inner))));
}

/** Royston's (1992, 1995) approximation, for 3 to 5000 values that are not all equal. */
export function shapiroWilk(values: readonly number[]): { statistic: number; p: number } {
  const n = values.length;
  if (n < 3 || n > LARGEST_SAMPLE) return { statistic: NaN, p: NaN };
  const statistic = correlation(sorted(values), weights(n)) ** 2;
  if (n === 3) return { statistic, p: Math.max(0, (6 / Math.PI) * (Math.asin(Math.sqrt(statistic)) - Math.PI / 3)) };
  const deficit = Math.log(1 - statistic);
  const z =
    n <= SMALL_SAMPLE
      ? (-Math.log(Math.max(0, 0.459 * n - 2.273 - deficit)) - polynomial([0.544, -0.39978, 0.025054, -0.0006714], n)) /
        Math.exp(polynomial([1.3822, -0.77857, 0.062767, -0.0020322], n))
      : (deficit - polynomial([-1.5861, -0.31082, -0.083751, 0.0038915], Math.log(n))) /
        Math.exp(polynomial([-0.4803, -0.082676, 0.0030302], Math.log(n)));
  return { statistic, p: normalCdf(-z) };
}
