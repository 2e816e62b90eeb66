const ORDER = 12;

/** Nodes and weights of the Gauss-Legendre rule on [-1, 1], by Newton's method on the Legendre polynomial. */
const RULE = Array.from({ length: ORDER }, (_, index) => {
  let x = Math.cos((Math.PI * (index + 0.75)) / (ORDER + 0.5));
  let slope = 0;
  for (let step = 0; step < 8; step++) {
    let before = 1;
    let value = x;
    for (let k = 2; k <= ORDER; k++) {
      const next = ((2 * k - 1) * x * value - (k - 1) * before) / k;
      before = value;
      value = next;
    }
    slope = (ORDER * (x * value - before)) / (x * x - 1);
    x -= value / slope;
  }
  return { x, weight: 2 / ((1 - x * x) * slope * slope) };
});

export interface Node {
  x: number;
  weight: number;
}

/** A composite rule with `panels` equal panels. */
export function quadratureNodes(from: number, to: number, panels: number): Node[] {
  const half = (to - from) / panels / 2;
  return Array.from({ length: panels }, (_, panel) =>
    RULE.map(({ x, weight }) => ({ x: from + half * (2 * panel + 1 + x), weight: half * weight })),
  ).flat();
}

export function weightedSum(nodes: readonly Node[], f: (x: number) => number): number {
  let total = 0;
  for (const { x, weight } of nodes) total += weight * f(x);
  return total;
}

/**
 * Nodes for a mean over s = √(χ²/df), the ratio of an estimated to the true standard deviation.
 * They are spaced in ln s, where the density is smooth for every df, and reach far enough towards 0 for small p-values.
 */
export function scaleNodes(df: number, panelsPerSpread = 1): Node[] {
  const spread = 1 / Math.sqrt(2 * df);
  const from = -Math.max(12 * spread, 36 / df + 6 * spread);
  const to = Math.min(10 * spread, 2.4);
  const nodes = quadratureNodes(from, to, Math.ceil((panelsPerSpread * (to - from)) / (2 * spread))).map(({ x, weight }) => ({
    x: Math.exp(x),
    weight: weight * Math.exp(df * (x - Math.expm1(2 * x) / 2)),
  }));
  const total = weightedSum(nodes, () => 1);
  return nodes.map(({ x, weight }) => ({ x, weight: weight / total }));
}
