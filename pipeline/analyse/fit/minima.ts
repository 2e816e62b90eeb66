import { leastSquares, type Fit, type FitSettings, type Observations } from '../../numerics/least-squares.ts';
import { sum } from '../../numerics/summary.ts';

/** Against the squared observations: residuals of 1e-7 of the data count as none. */
const EXACT_FIT = 1e-14;

export interface Minimum {
  fit: Fit;
  /** The poorer minimum at the user's start, where the search found a clearly better one. */
  abandoned?: Fit;
}

/** Searches only the parameters without a start value, and then lets all descend from there. */
function fitFromStart(observations: Observations, settings: FitSettings, started: boolean[]): Fit {
  const open = started.flatMap((isStarted, index) => (isStarted ? [] : [index]));
  const pick = (values: readonly number[]): number[] => open.map((index) => values[index]);
  const complete = (values: readonly number[]): number[] =>
    settings.start.map((value, index) => (started[index] ? value : values[open.indexOf(index)]));
  const slopes = new Float64Array(started.length);
  const model: Observations['model'] = (values, row, gradient) => {
    const value = observations.model(complete(values), row, slopes);
    open.forEach((index, k) => (gradient[k] = slopes[index]));
    return value;
  };
  const { start, lower, upper } = settings;
  const held = leastSquares(
    { ...observations, model },
    { ...settings, start: pick(start), lower: lower && pick(lower), upper: upper && pick(upper) },
  );
  const from = held.parameters.every(Number.isFinite) ? complete(held.parameters) : start;
  return leastSquares(observations, { ...settings, start: from, search: false });
}

/** Sums of squares within one residual variance are equal as far as the data can tell; the floor is for exact data. */
function fitsAsWell(fit: Fit, best: Fit, { y, weights }: Observations): boolean {
  const size = sum(Array.from(y, (value, row) => (weights?.[row] ?? 1) * value ** 2));
  return fit.rss <= best.rss + best.rss / Math.max(best.df, 1) + EXACT_FIT * size;
}

/** The least sum of squares. Among equal minima it is the one at the start values that the user gave. */
export function findMinimum(observations: Observations, settings: FitSettings, started: boolean[]): Minimum {
  const best = leastSquares(observations, settings);
  if (!settings.search || !started.includes(true)) return { fit: best };
  const near = fitFromStart(observations, settings, started);
  if (near.status !== 'converged' && near.status !== 'at-bound') return { fit: best };
  return Number.isNaN(best.rss) || fitsAsWell(near, best, observations) ? { fit: near } : { fit: best, abandoned: near };
}
