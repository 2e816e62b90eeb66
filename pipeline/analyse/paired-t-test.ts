import { tCritical, tTwoSided } from '../numerics/distributions.ts';
import { extent, mean, standardDeviation } from '../numerics/summary.ts';
import { checkNormality, checkSize, type Check } from './checks.ts';
import { valuesOf, type Group } from './groups.ts';
import { INTERVAL_TAIL } from './significance.ts';

/** Equal differences of decimal numbers differ in their last bits. Scatter below this share of the values is only that. */
const ROUNDING_SCATTER = 1e-12;

/** Of the later values less the earlier. The limits, t and p are NaN where the differences do not scatter. */
export type PairedTest = Record<'n' | 'difference' | 'sd' | 'lower' | 'upper' | 't' | 'df' | 'p', number>;

export interface PairedResult {
  tests: (PairedTest & { group: Group })[];
  checks: Check[];
}

function differencesOf(after: readonly number[], before: readonly number[]): number[] {
  return after.map((value, index) => value - before[index]);
}

export function pairedTTest(after: readonly number[], before: readonly number[]): PairedTest {
  const differences = differencesOf(after, before);
  const n = differences.length;
  const df = n - 1;
  const difference = mean(differences);
  const sd = standardDeviation(differences);
  const [, largest] = extent(after.map(Math.abs));
  const se = sd > ROUNDING_SCATTER * largest ? sd / Math.sqrt(n) : NaN;
  const margin = tCritical(INTERVAL_TAIL, df) * se;
  const t = difference / se;
  return { n, difference, sd, lower: difference - margin, upper: difference + margin, t, df, p: tTwoSided(t, df) };
}

export function testPairs(groups: readonly Group[], after: ArrayLike<number>, before: ArrayLike<number>): PairedResult {
  return {
    tests: groups.map((group) => ({ group, ...pairedTTest(valuesOf(group, after), valuesOf(group, before)) })),
    checks: groups.flatMap((group) => [
      checkSize(group),
      checkNormality(differencesOf(valuesOf(group, after), valuesOf(group, before)), group),
    ]),
  };
}
