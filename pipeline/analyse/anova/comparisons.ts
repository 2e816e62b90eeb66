import { tCritical, tTwoSided } from '../../numerics/distributions.ts';
import { enterColumns, reduceDesign } from '../../numerics/linear-model.ts';
import { dunnettTail, familyCritical, tukeyTail } from '../../numerics/multiple-comparison.ts';
import { mean, sum, sumOfSquares, variance } from '../../numerics/summary.ts';
import { backSubstitute, dot, forwardSubstitute } from '../../numerics/triangular.ts';
import { valuesOf, type Group } from '../groups.ts';
import { centred } from './sums-of-squares.ts';

export const COMPARISON_METHODS = ['tukey', 'dunnett', 'games-howell', 'pairwise'] as const;
export type ComparisonMethod = (typeof COMPARISON_METHODS)[number];

export interface GroupDifference {
  a: Group;
  b: Group;
  method: ComparisonMethod;
  /** Mean of a less mean of b. */
  difference: number;
  lower: number;
  upper: number;
  p: number;
}

/** Group means, adjusted to equal covariates, with their pooled scatter. */
export interface Means {
  df: number;
  sd: number;
  sample(group: Group): number[];
  contrast(a: Group, b: Group): { difference: number; se: number };
}

export function groupMeans(groups: readonly Group[], values: ArrayLike<number>, covariates: ArrayLike<number>[]): Means {
  const within = (column: ArrayLike<number>): number[] => groups.flatMap((group) => centred(valuesOf(group, column)));
  const y = within(values);
  const xs = covariates.map(within);
  const reduced = reduceDesign(xs.length, y, (row, target) => xs.forEach((x, i) => (target[i] = x[row])));
  const estimable = enterColumns(reduced, [...xs.keys()]).gains.size === xs.length;
  const slopes = estimable ? backSubstitute(reduced.R, reduced.z) : xs.map(() => NaN);
  const df = y.length - groups.length - xs.length;
  const sd = estimable && df > 0 && reduced.remainder > 0 ? Math.sqrt(reduced.remainder / df) : NaN;
  const centres = new Map(groups.map((group) => [group, [values, ...covariates].map((column) => mean(valuesOf(group, column)))]));
  return {
    df,
    sd,
    sample: (group) => valuesOf(group, values),
    contrast(a, b) {
      const [raw, ...apart] = (centres.get(a) ?? []).map((centre, i) => centre - (centres.get(b)?.[i] ?? NaN));
      const leverage = forwardSubstitute(reduced.R, apart);
      return {
        difference: raw - dot(slopes, apart),
        se: sd * Math.sqrt(1 / a.rows.length + 1 / b.rows.length + dot(leverage, leverage)),
      };
    },
  };
}

interface NullDistribution {
  tail(t: number): number;
  critical: number;
}

function familyWise(tail: NullDistribution['tail'], alpha: number): NullDistribution {
  return { tail, critical: familyCritical(tail, alpha) };
}

/** The standard error and null distribution for methods that use the two groups' own scatter. */
function ownScatter(
  method: ComparisonMethod,
  pair: number[][],
  groups: number,
  alpha: number,
): (NullDistribution & { se: number }) | undefined {
  if (method === 'pairwise') {
    const df = pair[0].length + pair[1].length - 2;
    const se = Math.sqrt((sum(pair.map(sumOfSquares)) / df) * (1 / pair[0].length + 1 / pair[1].length));
    return se > 0 ? { se, tail: (t) => tTwoSided(t, df), critical: tCritical(alpha / 2, df) } : undefined;
  }
  const shares = pair.map((sample) => variance(sample) / sample.length);
  const df = sum(shares) ** 2 / sum(shares.map((share, i) => share ** 2 / (pair[i].length - 1)));
  return sum(shares) > 0 ? { se: Math.sqrt(sum(shares)), ...familyWise(tukeyTail(groups, df), alpha) } : undefined;
}

export function poolsScatter(method: ComparisonMethod): boolean {
  return method === 'tukey' || method === 'dunnett';
}

/** Dunnett's method needs a control, and only the methods that pool the scatter allow for covariates. */
export function compareGroups(
  groups: readonly Group[],
  means: Means,
  method: ComparisonMethod,
  alpha: number,
  control?: Group,
): GroupDifference[] {
  const pooled = poolsScatter(method);
  const others = groups.filter((group) => group !== control);
  const pairs = control
    ? others.map((a) => [a, control])
    : groups.flatMap((b, index) => groups.slice(index + 1).map((a) => [a, b]));
  const loadings = others.map(({ rows }) => Math.sqrt(rows.length / (rows.length + (control?.rows.length ?? NaN))));
  const shared =
    pooled && means.sd > 0
      ? familyWise(method === 'tukey' ? tukeyTail(groups.length, means.df) : dunnettTail(loadings, means.df), alpha)
      : undefined;
  return pairs.map(([a, b]) => {
    const { difference, se } = means.contrast(a, b);
    const test = pooled ? shared && { ...shared, se } : ownScatter(method, [a, b].map(means.sample), groups.length, alpha);
    const margin = test ? test.critical * test.se : NaN;
    return {
      a,
      b,
      method,
      difference,
      lower: difference - margin,
      upper: difference + margin,
      p: test ? test.tail(Math.abs(difference) / test.se) : NaN,
    };
  });
}
