import { tTwoSided } from './distributions.ts';
import { normalCdf, normalDensity } from './normal.ts';
import { quadratureNodes, scaleNodes, weightedSum } from './quadrature.ts';
import { positiveRoot } from './roots.ts';

/** So far out, two comparisons hardly ever exceed together, and Bonferroni's bound stands in. */
const FAR_TAIL = 14;
/** A statistic this small is all but certain to be exceeded. */
const NO_DIFFERENCE = 1e-7;

/** The chance that the largest of a family of t statistics exceeds `t` in size when no group differs. */
export type FamilyTail = (t: number) => number;

/**
 * Averages a tail for known variance over the estimated one. The single comparison is known exactly, and dividing by its
 * own quadrature keeps the digits of p-values so small that the nodes no longer resolve them.
 */
function studentised(knownVariance: (z: number) => number, df: number, comparisons: number): FamilyTail {
  const nodes = scaleNodes(df);
  return (t) => {
    const exact = tTwoSided(t, df);
    const single = weightedSum(nodes, (s) => 2 * normalCdf(-t * s));
    const family = weightedSum(nodes, (s) => {
      const one = 2 * normalCdf(-t * s);
      return t * s > FAR_TAIL ? comparisons * one : t * s < NO_DIFFERENCE ? 1 : knownVariance(t * s);
    });
    return Math.min(1, exact * (single > 0 ? family / single : comparisons));
  };
}

/** All pairs of `groups` means: the studentised range at q = t √2. */
export function tukeyTail(groups: number, df: number): FamilyTail {
  const nodes = quadratureNodes(-7, 17, 12).map(({ x, weight }) => {
    const below = normalCdf(x);
    return { x, below, weight: weight * groups * normalDensity(x) * below ** (groups - 1) };
  });
  const rangeExceeds = (z: number): number => {
    let total = 0;
    for (const { x, below, weight } of nodes) {
      total -= weight * Math.expm1((groups - 1) * Math.log1p(-Math.min(1, normalCdf(x - z * Math.SQRT2) / below)));
    }
    return total;
  };
  return studentised(rangeExceeds, df, (groups * (groups - 1)) / 2);
}

/** Dunnett (1955), two-sided, for unequal groups. `loadings` are √(n / (n + n_control)) for each compared group. */
export function dunnettTail(loadings: readonly number[], df: number): FamilyTail {
  const counts = [...new Set(loadings)].map((loading) => ({
    loading,
    rest: Math.sqrt(1 - loading ** 2),
    count: loadings.filter((other) => other === loading).length,
  }));
  const narrowest = Math.min(...counts.map(({ rest }) => rest));
  const nodes = quadratureNodes(0, 18, Math.min(120, Math.ceil(6 / narrowest)));
  const anyExceeds = (z: number): number =>
    weightedSum(nodes, (x) => {
      let logNone = 0;
      for (const { loading, rest, count } of counts) {
        logNone += count * Math.log1p(-Math.min(1, normalCdf((loading * x - z) / rest) + normalCdf((-loading * x - z) / rest)));
      }
      return -2 * normalDensity(x) * Math.expm1(logNone);
    });
  return studentised(anyExceeds, df, loadings.length);
}

/** The t at which a family's tail is `alpha`. */
export function familyCritical(tail: FamilyTail, alpha: number): number {
  return positiveRoot((t) => Math.log(Math.max(1e-300, tail(t)) / alpha), 2.6, 1e-9);
}
