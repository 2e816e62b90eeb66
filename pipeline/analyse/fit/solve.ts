import type { Differentiable } from '../../core/formula/evaluate.ts';
import { refuseBeyond } from '../../core/limits.ts';
import { InputError, suggest } from '../../core/notice.ts';
import { settingIn, type Setting } from '../../core/settings.ts';
import { concat, text } from '../../core/text.ts';
import { tCritical } from '../../numerics/distributions.ts';
import type { Fit } from '../../numerics/least-squares.ts';
import { mean, sum } from '../../numerics/summary.ts';
import { quadraticForm } from '../../numerics/triangular.ts';
import { findMinimum } from './minima.ts';
import type { FitOptions, FitProblem } from './problem.ts';

export type ParameterState = 'free' | 'fixed' | 'unused' | 'at-bound' | 'not-determined' | 'failed';

export interface Estimate {
  name: string;
  state: ParameterState;
  estimate: number;
  se: number;
  lower: number;
  upper: number;
}

export interface Solution {
  fit: Fit;
  /** The fit gave a curve, even if not every parameter. */
  usable: boolean;
  estimates: Estimate[];
  /** All parameters in order, fixed ones included. */
  values: number[];
  /** The observations at which the start values give no number. */
  unevaluable: number[];
  /** Where the user's start values led, if a clearly better minimum is used. */
  abandoned?: { rss: number; values: { name: string; value: number }[] };
  /** The model's value and its standard error. */
  predict(model: Differentiable, index: number): { value: number; se: number };
}

function checkNames(problem: FitProblem, options: FitOptions): void {
  const names = problem.parameters.map(({ name }) => name);
  const stray = Object.keys({ ...options.start, ...options.fix, ...options.bounds }).find((name) => !names.includes(name));
  if (stray !== undefined) {
    throw new InputError(
      'no-parameter',
      concat(
        text('{model} has no parameter "{stray}". ', '{model} hat keinen Parameter „{stray}“. ', { model: problem.name, stray }),
        suggest(stray, names),
      ),
    );
  }
  refuseBeyond(
    'fitParameters',
    names.length,
    text('Parameters', 'Parameter'),
    text('Fit a simpler model.', 'Ein einfacheres Modell anpassen.'),
  );
}

/** A parameter whose doubling would move no response by this share plays no part. */
const LEAST_INFLUENCE = 1e-9;

function entryOf<T>(record: Record<string, T> | undefined, name: string): T | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

function inUnitOf({ name, unit }: FitProblem['parameters'][number], value: Setting | null | undefined): number | undefined {
  return value === undefined || value === null ? undefined : settingIn(name, value, unit);
}

export function modelAtObservations(problem: FitProblem): Differentiable {
  return problem.modelOver(
    problem.inputs.map((input) => input.values),
    (index) => problem.rows[index],
  );
}

/** Which parameters move the model at the start values, and which observations give no number there. */
function probeStart(
  problem: FitProblem,
  whole: Differentiable,
  values: number[],
  subset: number[],
): { matters: boolean[]; unevaluable: number[] } {
  const { parameters, response } = problem;
  const slopes = new Float64Array(parameters.length);

  // A published parameter that plays no part in this response keeps its value.
  const matters = parameters.map(({ value }) => value === undefined);
  const unevaluable = subset.filter((index) => {
    const value = whole(values, index, slopes) - response.values[index];
    slopes.forEach(
      (slope, i) => (matters[i] ||= Math.abs(slope * (values[i] || 1)) > LEAST_INFLUENCE * Math.abs(response.values[index])),
    );
    return !Number.isFinite(value);
  });
  return { matters, unevaluable };
}

function boundsOf(free: FitProblem['parameters'], { bounds }: FitOptions): { lower: number[]; upper: number[] } {
  const lower = free.map(
    (parameter) => inUnitOf(parameter, entryOf(bounds, parameter.name)?.[0]) ?? parameter.lower ?? -Infinity,
  );
  const upper = free.map((parameter) => inUnitOf(parameter, entryOf(bounds, parameter.name)?.[1]) ?? parameter.upper ?? Infinity);
  const crossed = free.find((_, k) => lower[k] >= upper[k]);
  if (crossed !== undefined) {
    throw new InputError(
      'bounds',
      text(
        'The lower bound of {name} must be below its upper bound.',
        'Die untere Grenze von {name} muss unter der oberen liegen.',
        { name: crossed.name },
      ),
    );
  }
  return { lower, upper };
}

/** The model as a function of the free parameters alone, with the others at `start`. */
function overFreeParameters(start: number[], free: number[]): (model: Differentiable) => Differentiable {
  const values = [...start];
  const slopes = new Float64Array(start.length);
  return (model: Differentiable): Differentiable =>
    (estimates, index, gradient) => {
      free.forEach((i, k) => (values[i] = estimates[k]));
      const value = model(values, index, slopes);
      free.forEach((i, k) => (gradient[k] = slopes[i]));
      return value;
    };
}

/** Sizes that occur in the data, and their inverses, to draw start values from. */
function searchHints({ response, inputs }: FitProblem): number[] {
  const sizes = [response, ...inputs].map((column) => mean(column.values.map(Math.abs))).filter((size) => size > 0);
  return [1, 0.1, ...sizes, ...sizes.map((size) => 1 / size)];
}

const isUsable = ({ status }: Fit): boolean => status !== 'not-converged' && status !== 'cannot-evaluate';

function stateOfFree(fit: Fit, k: number): ParameterState {
  if (!isUsable(fit)) return 'failed';
  if (fit.undetermined.includes(k)) return 'not-determined';
  return fit.atBound.includes(k) ? 'at-bound' : 'free';
}

function estimatesOf(
  { parameters }: FitProblem,
  fit: Fit,
  values: number[],
  free: number[],
  fixed: (number | undefined)[],
): Estimate[] {
  return parameters.map(({ name }, i): Estimate => {
    const k = free.indexOf(i);
    const state = k >= 0 ? stateOfFree(fit, k) : fixed[i] === undefined ? 'unused' : 'fixed';
    const estimate = state === 'failed' || state === 'not-determined' ? NaN : values[i];
    const se = state === 'free' ? Math.sqrt(fit.covariance[k][k]) : NaN;
    const margin = tCritical(0.025, fit.df) * se;
    return { name, state, estimate, se, lower: estimate - margin, upper: estimate + margin };
  });
}

/** Fits the problem, or the observations of it that `subset` lists. */
export function solve(problem: FitProblem, options: FitOptions, subset = problem.rows.map((_, index) => index)): Solution {
  checkNames(problem, options);
  const { parameters, response } = problem;
  const fixed = parameters.map((own) => inUnitOf(own, entryOf(options.fix, own.name) ?? entryOf(options.set, own.name)));
  const wanted = parameters.map((own, i) => fixed[i] ?? inUnitOf(own, entryOf(options.start, own.name)) ?? own.guess);
  const start = wanted.map((value) => value ?? 1);
  const whole = modelAtObservations(problem);
  const { matters, unevaluable } = probeStart(problem, whole, start, subset);
  const free = parameters.flatMap((_, i) => (fixed[i] === undefined && (matters[i] || unevaluable.length > 0) ? [i] : []));
  const freeParameters = free.map((i) => parameters[i]);
  const restricted = overFreeParameters(start, free);
  const guessing = free.some((i) => wanted[i] === undefined);
  const observations = {
    y: subset.map((index) => response.values[index]),
    weights: problem.weights && subset.map((index) => problem.weights?.[index] ?? 1),
    model: restricted((all, index, gradient) => whole(all, subset[index], gradient)),
  };
  const settings = {
    start: free.map((i) => start[i]),
    ...boundsOf(freeParameters, options),
    search: guessing,
    hints: guessing ? searchHints(problem) : undefined,
  };
  const started = freeParameters.map(({ name }) => entryOf(options.start, name) !== undefined);
  const { fit, abandoned: near } = findMinimum(observations, settings, started);
  const abandoned = near && {
    rss: near.rss,
    values: free.map((i, k) => ({ name: parameters[i].name, value: near.parameters[k] })),
  };
  const usable = isUsable(fit);
  const values = start.map((value, i) => (free.includes(i) ? fit.parameters[free.indexOf(i)] : value));
  const gradient = new Float64Array(free.length);
  const predict: Solution['predict'] = (model, index) => {
    const value = usable ? restricted(model)(fit.parameters, index, gradient) : NaN;
    return { value, se: Math.sqrt(Math.max(0, quadraticForm(fit.covariance, gradient))) };
  };
  return { fit, usable, estimates: estimatesOf(problem, fit, values, free, fixed), values, unevaluable, abandoned, predict };
}

/** The fitted value of every observation of the problem. */
export function fittedValues(problem: FitProblem, solution: Solution): number[] {
  const model = modelAtObservations(problem);
  return problem.rows.map((_, index) => solution.predict(model, index).value);
}

/** Akaike's criterion for normal errors, counting the residual variance as a parameter, as R does. */
export function akaike(n: number, rss: number, df: number, weights: ArrayLike<number> = []): number {
  const logWeights = sum(Array.from(weights, Math.log));
  return n * (Math.log((2 * Math.PI * rss) / n) + 1) - logWeights + 2 * (n - df + 1);
}
