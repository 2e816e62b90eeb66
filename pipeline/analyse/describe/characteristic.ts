import { tCritical } from '../../numerics/distributions.ts';
import { toleranceFactor } from '../../numerics/noncentral-t.ts';
import { normalQuantile } from '../../numerics/normal.ts';
import { atRank, mean, sorted, standardDeviation } from '../../numerics/summary.ts';

export const CHARACTERISTIC_METHODS = [
  'lognormal',
  'normal',
  'non-parametric',
  'mean',
  'en1990-normal',
  'en1990-lognormal',
  'astm-d2915',
  'none',
] as const;

export interface CharacteristicOptions {
  method: (typeof CHARACTERISTIC_METHODS)[number];
  /** `upper` is the 95 % fractile, for where a high value is the unfavourable one. */
  fractile?: 'lower' | 'upper';
  k_s?: 'exact' | 'approximate';
  /** For EN 1990: the coefficient of variation, if it is known beforehand. */
  known_cov?: number;
  /** For EN 14358: a smaller sample than the standard provides for, where the value only feeds a model. */
  fewest?: number;
}

export interface Characteristic {
  value: number;
  factor: number;
  /** Why there is no value, or `floor` if the standard's least scatter was applied. */
  remark?: 'too-few' | 'not-positive' | 'below-zero' | 'floor';
}

/** The least coefficients of variation: of EN 14358, and of EN 1990 where it is not known beforehand. */
export const LEAST_COV = 0.05;
export const LEAST_UNKNOWN_COV = 0.1;
/** Where the table of k_s in EN 14358 begins. */
const FEWEST_FOR_K_S = 3;
/** EN 14358 allows ranking only from this sample size on. */
const FEWEST_NON_PARAMETRIC = 40;
/** The least n for which the smallest value lies below the 5 % fractile with 75 % confidence: 1 − 0.95^n ≥ 0.75. */
const FEWEST_FOR_RANK = 28;
/** Where Tables D1 and D2 of EN 1990 begin for an unknown V. */
export const FEWEST_FOR_K_N = 3;
export const FEWEST_FOR_K_DN = 4;

/** Both standards define a characteristic value as the 5 % fractile. EN 14358 estimates it with 75 % confidence. */
export const FRACTILE = 0.05;
const CONFIDENCE = 0.75;
/** The fractile of a design resistance, α_R β = 3.04, as Table D2 of EN 1990 rounds it. */
const DESIGN_FRACTILE = 0.001;

const NO_VALUE: Characteristic = { value: NaN, factor: NaN };

export function followsEn1990({ method }: CharacteristicOptions): boolean {
  return method.startsWith('en1990');
}

export function isLognormal({ method }: CharacteristicOptions): boolean {
  return method.endsWith('lognormal');
}

export function en14358Factor(n: number, variant: CharacteristicOptions['k_s'] = 'exact'): number {
  return variant === 'exact' ? toleranceFactor(n, FRACTILE, CONFIDENCE) : (6.5 * n + 6) / (3.7 * n - 3);
}

/** k_n of EN 1990, Table D1; NaN where it has none. */
export function en1990Factor(n: number, covKnown: boolean): number {
  if (!covKnown && n < FEWEST_FOR_K_N) return NaN;
  return (covKnown ? -normalQuantile(FRACTILE) : tCritical(FRACTILE, n - 1)) * Math.sqrt(1 + 1 / n);
}

/** k_d,n of EN 1990, Table D2, for an unknown V; NaN where it has none. */
export function en1990DesignFactor(n: number): number {
  return n < FEWEST_FOR_K_DN ? NaN : tCritical(DESIGN_FRACTILE, n - 1) * Math.sqrt(1 + 1 / n);
}

export function fewestSpecimens(options: CharacteristicOptions): number {
  if (options.method === 'non-parametric') return FEWEST_NON_PARAMETRIC;
  if (options.method === 'astm-d2915') return FEWEST_FOR_RANK;
  if (!followsEn1990(options)) return options.fewest ?? FEWEST_FOR_K_S;
  return options.known_cov === undefined ? FEWEST_FOR_K_N : 1;
}

/** The i-th of n ranked values stands for the fractile i / n. */
export function rankedFractile(values: ArrayLike<number> & Iterable<number>, p: number): number {
  return atRank(sorted(values), p * values.length - 1);
}

export function characteristicValue(values: readonly number[], options: CharacteristicOptions): Characteristic {
  const found = fractileOf(values, options);
  const impossible = found.value <= 0 && values.every((value) => value > 0);
  return impossible ? { value: NaN, factor: NaN, remark: 'below-zero' } : found;
}

function fractileOf(values: readonly number[], options: CharacteristicOptions): Characteristic {
  const { method } = options;
  if (method === 'none') return NO_VALUE;
  if (method === 'mean') return { value: mean(values), factor: NaN };
  if (values.length < fewestSpecimens(options)) return { ...NO_VALUE, remark: 'too-few' };
  if (method === 'astm-d2915') return toleranceLimit(values, options);
  if (isLognormal(options) ? values.some((value) => value <= 0) : mean(values) <= 0)
    return { ...NO_VALUE, remark: 'not-positive' };
  return method === 'non-parametric' ? nonParametricFractile(values) : parametricFractile(values, options);
}

/** ASTM D2915: the largest rank r for which P(Binomial(n, 0.05) ≥ r) ≥ 0.75, or 0. */
export function toleranceRank(n: number): number {
  // In logarithms, since 0.95^n underflows in a large sample.
  let logTerm = n * Math.log1p(-FRACTILE);
  let below = Math.exp(logTerm);
  let rank = 0;
  while (1 - below >= CONFIDENCE) {
    rank++;
    logTerm += Math.log(((n - rank + 1) / rank) * (FRACTILE / (1 - FRACTILE)));
    below += Math.exp(logTerm);
  }
  return rank;
}

/** Its `factor` is the rank. */
function toleranceLimit(values: readonly number[], { fractile }: CharacteristicOptions): Characteristic {
  const rank = toleranceRank(values.length);
  return { value: sorted(values)[fractile === 'upper' ? values.length - rank : rank - 1], factor: rank };
}

function nonParametricFractile(values: readonly number[]): Characteristic {
  const n = values.length;
  const factor = (0.49 * n + 17) / (0.28 * n + 7.1);
  const reduction = (factor * standardDeviation(values)) / mean(values) / Math.sqrt(n);
  return { value: rankedFractile(values, FRACTILE) * (1 - reduction), factor };
}

/** The fractile lies `factor` times the larger of the two scatters below the mean. */
type Margin = Record<'factor' | 'scatter' | 'leastScatter', number>;

function en14358Margin(sample: readonly number[], options: CharacteristicOptions): Margin {
  const leastScatter = LEAST_COV * (isLognormal(options) ? 1 : mean(sample));
  return { factor: en14358Factor(sample.length, options.k_s), scatter: standardDeviation(sample), leastScatter };
}

function en1990Margin(sample: readonly number[], options: CharacteristicOptions): Margin {
  const { known_cov } = options;
  const factor = en1990Factor(sample.length, known_cov !== undefined);
  const scatterAt = (cov: number): number => (isLognormal(options) ? logScatter(cov) : cov * mean(sample));
  if (known_cov !== undefined) return { factor, scatter: scatterAt(known_cov), leastScatter: 0 };
  return { factor, scatter: standardDeviation(sample), leastScatter: scatterAt(LEAST_UNKNOWN_COV) };
}

/** The standard deviation of the logarithm of a lognormal quantity. */
export function logScatter(cov: number): number {
  return Math.sqrt(Math.log1p(cov ** 2));
}

function parametricFractile(values: readonly number[], options: CharacteristicOptions): Characteristic {
  const sample = isLognormal(options) ? values.map(Math.log) : values;
  const { factor, scatter, leastScatter } = followsEn1990(options)
    ? en1990Margin(sample, options)
    : en14358Margin(sample, options);
  const side = options.fractile === 'upper' ? 1 : -1;
  const fractile = mean(sample) + side * factor * Math.max(scatter, leastScatter);
  return {
    value: isLognormal(options) ? Math.exp(fractile) : fractile,
    factor,
    remark: scatter < leastScatter ? 'floor' : undefined,
  };
}
