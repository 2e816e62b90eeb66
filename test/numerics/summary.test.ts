import { expect, test } from 'vitest';
import { correlation, extent, mean, quantile, standardDeviation, sum, sumOfSquares } from '../../pipeline/numerics/summary.ts';

// All expected values follow from the definitions.
test('equal values have exactly their value as mean, no scatter and no correlation', () => {
  const equal = Float64Array.of(0.1, 0.1, 0.1);
  expect([mean(equal), standardDeviation(equal), sumOfSquares(equal)]).toEqual([0.1, 0, 0]);
  expect(correlation(equal, [1, 2, 4])).toBeNaN();
});

test('too few values give NaN, not an error', () => {
  const results = [mean([]), standardDeviation([1]), quantile([], 0.5), correlation([1], [2]), ...extent([])];
  expect(results).toEqual(Array(6).fill(NaN));
});

test('extremes pass over missing values, and a sum keeps small and infinite terms', () => {
  expect(extent([NaN, 10, NaN, 20])).toEqual([10, 20]);
  expect(extent([NaN])).toEqual([NaN, NaN]);
  expect(sum(new Set([1e16, 1, -1e16]))).toBe(1);
  expect(sum([1, Infinity])).toBe(Infinity);
});
