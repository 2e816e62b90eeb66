import { text, type Text } from '../../core/text.ts';
import type { Values } from '../model.ts';

/** Statistics of the embedding curve over ρ (1 − A d), in the order f_h, K_1, K_2, K_3, w_s. */
export interface CurveStatistics {
  A: number;
  mean: number[];
  sd: number[];
  correlation: number[][];
}

export const CURVE_PARAMETERS = ['f_h', 'K_1', 'K_2', 'K_3', 'w_s'] as const;

/** In mm: Werner's Eq. 2.1.21, and the end of the tests of Blaß and Krüger. */
export const PUBLISHED_REACH = 5;

/** A symmetric matrix with unit diagonal from the rows above that diagonal. */
function symmetric(upper: number[][]): number[][] {
  return Array.from({ length: upper.length + 1 }, (_, i) =>
    Array.from({ length: upper.length + 1 }, (_, j) => (i === j ? 1 : upper[Math.min(i, j)][Math.abs(i - j) - 1])),
  );
}

/**
 * Werner (1993). The softwood sets are the italic values of Tables 4.3.1 and 4.3.2, with f_h across the grain from Eq. 2.1.10.
 * Table 2.1.6 prints the K_2-K_3 correlation once without its minus sign.
 */
export const WERNER_CURVES = {
  'softwood-0': {
    title: text('Werner, softwood along the grain', 'Werner, Nadelholz in Faserrichtung'),
    A: 0.01,
    mean: [0.082, 0.148, 0.069, 0.01, 0.14],
    sd: [0.0085, 0.0602, 0.0183, 0.0073, 0.138],
    correlation: symmetric([[0.27, 0.63, -0.17, -0.18], [0.37, -0.36, 0.09], [-0.78, -0.47], [0.45]]),
  },
  'softwood-90': {
    title: text('Werner, softwood across the grain', 'Werner, Nadelholz rechtwinklig zur Faser'),
    A: 0.015,
    mean: [0.058, 0.07, 0.049, 0.002, NaN],
    sd: [0.00477, 0.0189, 0.0095, 0.0018, NaN],
    correlation: symmetric([[0, 0, 0, 0], [0.11, 0.13, 0], [-0.76, 0], [0]]),
  },
  'hardwood-0': {
    title: text('Werner, hardwood along the grain', 'Werner, Laubholz in Faserrichtung'),
    A: 0.01,
    mean: [0.102, 0.316, 0.096, 0.001, 0.01],
    sd: [0.0139, 0.1021, 0.0183, 0.0017, 0.024],
    correlation: symmetric([[0.35, 0.76, 0.11, -0.08], [0.42, -0.22, 0.1], [-0.33, 0.08], [-0.18]]),
  },
  'hardwood-90': {
    title: text('Werner, hardwood across the grain', 'Werner, Laubholz rechtwinklig zur Faser'),
    A: 0.016,
    mean: [0.102, 0.078, 0.081, 0.006, 0.24],
    sd: [0.0127, 0.0402, 0.0295, 0.0043, 0.153],
    correlation: symmetric([[0.08, 0.32, 0.19, -0.14], [-0.22, 0.13, -0.71], [-0.83, 0.47], [-0.44]]),
  },
} satisfies Record<string, CurveStatistics & { title: Text }>;

/** Blaß and Krüger (2010), Table 3-5: K_1, K_2, K_3 over f_h, and w_s, for a screw across the grain at α = 0°, 45°, 90°, and along it. */
const ACROSS = [
  [1.287, 1.029, -0.01, 0.022],
  [1.301, 0.889, 0.019, 0.009],
  [0.917, 0.695, 0.061, 0.025],
];
const ALONG = [1.678, 0.878, 0.021, 0.01];

/** Interpolated linearly in the angle of the load, α, and of the screw's axis, ε, to the grain. */
export function screwCurve(alpha: number, epsilon: number): Values {
  const blend = (a: number[], b: number[], share: number): number[] => a.map((value, i) => value + share * (b[i] - value));
  const across = alpha <= 45 ? blend(ACROSS[0], ACROSS[1], alpha / 45) : blend(ACROSS[1], ACROSS[2], alpha / 45 - 1);
  const [K_1, K_2, K_3, w_s] = blend(ALONG, across, epsilon / 90);
  return { K_1, K_2, K_3, w_s };
}
