import { mean, sum, variance } from '../../numerics/summary.ts';
import { en1990DesignFactor, en1990Factor, LEAST_UNKNOWN_COV, logScatter } from '../describe/characteristic.ts';

/** α_R β = 0.8 · 3.8 standard deviations below the mean. */
const DESIGN_SHIFT = 3.04;
/** The 5 % fractile of the normal distribution, as EN 1990 rounds it. */
const CHARACTERISTIC_SHIFT = 1.64;
/** Timber codes use about 1.3. A factor beyond this says nothing about the resistance, so no design value is given. */
export const ABSURD_PARTIAL_FACTOR = 10;
/** The factor on an input for a central difference: close enough to 1 for a slope, and far above rounding. */
const INPUT_STEP = 1.001;

/** `characteristic` and `design` are multiples of the model. */
export type DesignValues = Record<
  'n' | 'b' | 'V_sample' | 'V_delta' | 'V_rt' | 'V_r' | 'k_n' | 'k_dn' | 'characteristic' | 'design' | 'gamma_R',
  number
>;

export interface Sensitivity {
  rows: number[];
  inputs: string[];
  /** The prediction for a row with one input multiplied by a factor. */
  predictScaled?: (row: number, input: string, factor: number) => number;
}

function meanElasticity({ rows, predictScaled }: Sensitivity, input: string): number {
  if (!predictScaled) return 0;
  const rise = (row: number): number => predictScaled(row, input, INPUT_STEP) / predictScaled(row, input, 1 / INPUT_STEP);
  return mean(rows.map((row) => Math.log(rise(row)) / (2 * Math.log(INPUT_STEP))));
}

/** V_rt by first-order propagation: the model's elasticity in each input, averaged over the specimens, times that input's CoV. */
export function inputScatter(model: Sensitivity, cov: Record<string, number>): number {
  const shares = Object.entries(cov)
    .filter(([input]) => model.inputs.includes(input))
    .map(([input, V]) => (meanElasticity(model, input) * V) ** 2);
  return Math.sqrt(sum(shares));
}

/** EN 1990, D8, from the tests r_e, the model's values r_t for them, and the scatter V_rt that its inputs cause. */
export function designValuesOf(r_e: readonly number[], r_t: readonly number[], V_rt: number): DesignValues {
  const n = r_e.length;
  const b = sum(r_e.map((test, i) => test * r_t[i])) / sum(r_t.map((value) => value ** 2));
  const V_sample = Math.sqrt(Math.expm1(variance(r_e.map((test, i) => Math.log(test / (b * r_t[i]))))));
  const V_delta = Math.max(V_sample, LEAST_UNKNOWN_COV);
  const V_r = Math.hypot(V_delta, V_rt);
  const Q_rt = logScatter(V_rt);
  const Q_delta = logScatter(V_delta);
  const Q = logScatter(V_r);
  const k_n = en1990Factor(n, false);
  const k_dn = en1990DesignFactor(n);
  const factor = (known: number, estimated: number): number =>
    b * Math.exp(-(known * Q_rt ** 2 + estimated * Q_delta ** 2) / Q - Q ** 2 / 2);
  const characteristic = factor(CHARACTERISTIC_SHIFT, k_n);
  const lowest = factor(DESIGN_SHIFT, k_dn);
  const design = characteristic / lowest > ABSURD_PARTIAL_FACTOR ? NaN : lowest;
  return { n, b, V_sample, V_delta, V_rt, V_r, k_n, k_dn, characteristic, design, gamma_R: characteristic / design };
}
