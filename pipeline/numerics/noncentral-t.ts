import { normalCdf, normalQuantile } from './normal.ts';
import { scaleNodes, weightedSum } from './quadrature.ts';
import { positiveRoot } from './roots.ts';

/** The distribution function of the non-central t, as the mean of Φ(t s − δ) over s. Series expansions fail for large df. */
export function noncentralT(df: number): (t: number, delta: number) => number {
  const nodes = scaleNodes(df, df < 6 ? 8 : 2);
  return (t, delta) => weightedSum(nodes, (s) => normalCdf(t * s - delta));
}

const factors = new Map<string, number>();

/** k such that mean − k·sd of n normal values lies below the `fractile` with probability `confidence`. */
export function toleranceFactor(n: number, fractile: number, confidence: number): number {
  if (n < 2) return NaN;
  const key = `${n} ${fractile} ${confidence}`;
  let factor = factors.get(key);
  if (factor === undefined) {
    const z = -normalQuantile(fractile);
    const cdf = noncentralT(n - 1);
    factor = positiveRoot((k) => cdf(k * Math.sqrt(n), z * Math.sqrt(n)) - confidence, z * (1 + 1 / Math.sqrt(n)), 1e-12);
    factors.set(key, factor);
  }
  return factor;
}
