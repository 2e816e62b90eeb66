import { tCritical } from './distributions.ts';
import { noncentralT } from './noncentral-t.ts';
import { positiveRoot } from './roots.ts';

function twoSidedPower(df: number, alpha: number): (delta: number) => number {
  const cdf = noncentralT(df);
  const critical = tCritical(alpha / 2, df);
  return (delta) => 1 - cdf(critical, delta) + cdf(-critical, delta);
}

/** The difference, in standard errors, that a two-sided t-test finds with the given power. */
export function detectableShift(df: number, alpha: number, power: number): number {
  const powerAt = twoSidedPower(df, alpha);
  return positiveRoot((delta) => powerAt(delta) - power, 3, 1e-10);
}

/** The specimens that each of two series needs to find a difference of `effect` standard deviations. */
export function sampleSizeFor(effect: number, alpha: number, power: number): number {
  const suffices = (n: number): boolean => twoSidedPower(2 * n - 2, alpha)(effect * Math.sqrt(n / 2)) >= power;
  let few = 1;
  let enough = 2;
  for (; !suffices(enough); enough *= 2) if ((few = enough) > 1e7) return NaN;
  while (enough - few > 1) {
    const middle = Math.floor((few + enough) / 2);
    if (suffices(middle)) enough = middle;
    else few = middle;
  }
  return enough;
}
