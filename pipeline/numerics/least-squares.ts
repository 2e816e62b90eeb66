import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import type { Differentiable } from '../core/formula/evaluate.ts';
import { descend, hasRunOff, type Descent, type Problem } from './levenberg-marquardt.ts';
import { seededRandom } from './random.ts';
import { addRow, columnNorms, dot, emptyReduction, selectColumns } from './triangular.ts';

/** Against the largest. A direction that the data see less than this is lost in the rounding of the derivatives. */
const LEAST_SINGULAR_VALUE = 1e-10;
/** A parameter with less of a share in such a direction has it only by rounding. */
const LEAST_SHARE_IN_LOST_DIRECTION = 1e-6;
/** A parameter that has moved more powers of ten than this is followed further in its logarithm. */
const FAR_DECADES = 3;
/** Beyond this, a thinned sample leads the way and the whole gets fewer iterations, to save time. */
const MANY_ROWS = 5000;
/** Sums of squares within this share are one minimum, reached twice. */
const SAME_MINIMUM = 1e-7;
/** Against the squared observations: residuals of 1e-13 of the data are rounding. */
const EXACT_FIT = 1e-26;
/** A mirror minimum has the same sum of squares, but for rounding. */
const MIRROR_ROUNDING = 1e-9;
/** Relative. With differences of fourth order, it leaves about 12 digits of a derivative. */
const DIFFERENCE_STEP = 1e-4;

export type FitStatus = 'converged' | 'at-bound' | 'not-determined' | 'not-converged' | 'cannot-evaluate';

export interface Observations {
  y: ArrayLike<number>;
  weights?: ArrayLike<number>;
  model: Differentiable;
}

export interface FitSettings {
  start: readonly number[];
  lower?: readonly number[];
  upper?: readonly number[];
  /** The starts are mere guesses: try others even if they lead to a minimum. */
  search?: boolean;
  /** Sizes that occur in the data, from which guesses are also drawn. */
  hints?: readonly number[];
}

export interface Fit {
  status: FitStatus;
  parameters: number[];
  rss: number;
  /** Observations less the parameters that the data determine. */
  df: number;
  /** Zero in the rows of parameters at a bound. For undetermined ones it holds only in determined combinations. */
  covariance: number[][];
  atBound: number[];
  undetermined: number[];
}

function problemOf({ y, weights, model }: Observations, { start, lower, upper }: FitSettings, stride = 1): Problem {
  const gradient = new Float64Array(start.length);
  let scale = 0;
  for (let row = 0; row < y.length; row += stride) scale += (weights?.[row] ?? 1) * y[row] ** 2;
  const linearise: Problem['linearise'] = (parameters) => {
    const reduced = emptyReduction(start.length);
    for (let row = 0; row < y.length; row += stride) {
      const root = weights ? Math.sqrt(weights[row]) : 1;
      const residual = root * (y[row] - model(parameters, row, gradient));
      let check = residual * residual;
      for (let k = 0; k < gradient.length; k++) check += gradient[k] *= root;
      if (!Number.isFinite(check)) return undefined;
      addRow(reduced, gradient, residual);
    }
    return Number.isFinite(reduced.remainder) ? reduced : undefined;
  };
  return { linearise, scale, lower, upper };
}

/** The covariance s² (JᵀJ)⁻¹ by SVD. Parameters with a share in a null direction cannot be told apart. */
function assess(descent: Descent, count: number, scale: number): Fit {
  const { parameters, rss, atBound } = descent;
  const free = parameters.map((_, i) => i).filter((i) => !atBound.includes(i));
  const covariance = emptyReduction(parameters.length).R;
  const { R } = selectColumns(descent.reduced, free);
  const norms = columnNorms(R).map((norm, k) => (hasRunOff(parameters[free[k]], norm, scale) ? Infinity : norm));
  const scaled = R.map((row) => row.map((value, k) => value / norms[k]));
  const svd = free.length > 0 ? new SingularValueDecomposition(new Matrix(scaled)) : undefined;
  const V = svd?.rightSingularVectors.to2DArray() ?? [];
  const singular = svd?.diagonal ?? [];
  const kept = singular.map((value) => value > LEAST_SINGULAR_VALUE * singular[0] && value > 0);
  const df = count - kept.filter(Boolean).length;
  free.forEach((i, a) =>
    free.forEach((j, b) => {
      const inverse = singular.reduce((total, value, k) => total + (kept[k] ? (V[a][k] * V[b][k]) / value ** 2 : 0), 0);
      covariance[i][j] = df > 0 ? ((rss / df) * inverse) / (norms[a] * norms[b]) : NaN;
    }),
  );
  const undetermined = free.filter((_, a) =>
    kept.some((isKept, k) => !isKept && Math.abs(V[a][k]) > LEAST_SHARE_IN_LOST_DIRECTION),
  );
  const flaw = undetermined.length > 0 ? 'not-determined' : atBound.length > 0 ? 'at-bound' : 'converged';
  return { status: descent.converged ? flaw : 'not-converged', parameters, rss, df, covariance, atBound, undetermined };
}

/** Seeded starts scattered about the given one, ever more widely and now and then with the other sign. */
function scatteredStarts({ start, hints = [] }: FitSettings, count: number): number[][] {
  const random = seededRandom(1);
  return Array.from({ length: count }, (_, attempt) =>
    start.map((value) => {
      const sign = attempt % 3 === 2 && random.uniform() < 0.35 ? -1 : 1;
      if (hints.length > 0 && attempt % 2 === 1) return sign * hints[Math.floor(random.uniform() * hints.length)];
      return sign * (value || 1) * Math.exp((0.5 + (5 * attempt) / count) * random.normal());
    }),
  );
}

/** The factor of a x^b can have twenty powers of ten to go, along a valley that is straight only in its logarithm. */
function descendInLogarithms(problem: Problem, from: number[], start: readonly number[]): number[] {
  const far = from.map((value, i) => value !== 0 && Math.abs(Math.log10(Math.abs(value / (start[i] || 1)))) > FAR_DECADES);
  const back = (point: readonly number[]): number[] => point.map((value, i) => (far[i] ? from[i] * Math.exp(value) : value));
  const linearise: Problem['linearise'] = (point) => {
    const parameters = back(point);
    const reduced = problem.linearise(parameters);
    return reduced && { ...reduced, R: reduced.R.map((row) => row.map((slope, i) => (far[i] ? slope * parameters[i] : slope))) };
  };
  const origin = from.map((value, i) => (far[i] ? 0 : value));
  return back(descend({ linearise, scale: problem.scale }, origin)?.parameters ?? origin);
}

const ROWS_FOR_SEARCH = 300;

/** Weighted nonlinear least squares. If the start does not lead to a proper minimum, others are tried. */
export function leastSquares(observations: Observations, settings: FitSettings): Fit {
  const count = observations.y.length;
  const problem = problemOf(observations, settings);
  const finish = (start: readonly number[]): Fit | undefined => {
    const descent = descend(problem, start, { iterations: count > MANY_ROWS ? 300 : 3000 });
    return descent && assess(descent, count, problem.scale);
  };
  const thinned = problemOf(observations, settings, Math.ceil(count / ROWS_FOR_SEARCH));
  const nearer = count > MANY_ROWS ? descend(thinned, settings.start)?.parameters : undefined;
  let best = (nearer && finish(nearer)) ?? finish(settings.start);
  if (settings.search || best?.status !== 'converged') {
    const candidates = scatteredStarts(settings, settings.search ? 120 : 48)
      .flatMap((start) => descend(thinned, start, { iterations: 120, tolerance: 1e-6 }) ?? [])
      .sort((a, b) => a.rss - b.rss);
    for (const { parameters } of candidates.slice(0, 3)) {
      const fit = finish(parameters);
      const margin = best?.status === 'not-converged' && fit?.status !== 'not-converged' ? 1 + SAME_MINIMUM : 1 - SAME_MINIMUM;
      if (fit && (!best || fit.rss < best.rss * margin - EXACT_FIT * problem.scale)) best = fit;
    }
  }
  if (best?.status === 'not-converged') {
    const fit = finish(descendInLogarithms(thinned, best.parameters, settings.start));
    if (fit && fit.rss <= best.rss) best = fit;
  }
  // Many formulas have mirror minima, as a/b has with both signs turned. The one with the start's signs is the one meant.
  const mirrored = best?.parameters.map((value, i) => (value * settings.start[i] < 0 ? -value : value));
  if (best && mirrored?.some((value, i) => value !== best?.parameters[i])) {
    const reduced = problem.linearise(mirrored);
    if (reduced && reduced.remainder + dot(reduced.z, reduced.z) <= best.rss * (1 + MIRROR_ROUNDING))
      best = finish(mirrored) ?? best;
  }
  const unknown = settings.start.map(() => NaN);
  const covariance = unknown.map(() => unknown);
  return best ?? { status: 'cannot-evaluate', parameters: unknown, rss: NaN, df: NaN, covariance, atBound: [], undetermined: [] };
}

/** Derivatives by central differences of fourth order, for models that are functions rather than formulas. */
export function withDifferences(model: (parameters: readonly number[], row: number) => number): Differentiable {
  return (parameters, row, gradient) => {
    parameters.forEach((value, k) => {
      const step = DIFFERENCE_STEP * (Math.abs(value) || 1e-2);
      const shifted = (steps: number): number => model(parameters.with(k, value + steps * step), row);
      gradient[k] = (8 * (shifted(1) - shifted(-1)) - (shifted(2) - shifted(-2))) / (12 * step);
    });
    return model(parameters, row);
  };
}
