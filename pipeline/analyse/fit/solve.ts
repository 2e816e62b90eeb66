import type { Differentiable } from '../../core/formula/evaluate.ts';
import { refuseBeyond } from '../../core/limits.ts';
import { InputError, suggest } from '../../core/notice.ts';
import { settingIn, type Setting } from '../../core/settings.ts';
import { concat, text } from '../../core/text.ts';
import { tCritical } from '../../numerics/distributions.ts';
import type { Fit } from '../../numerics/least-squares.ts';
import { mean } from '../../numerics/summary.ts';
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

/** Fits the problem, or the observations of it that `subset` lists. */
export function solve(problem: FitProblem, options: FitOptions, subset = problem.rows.map((_, index) => index)): Solution {
  checkNames(problem, options);
  const { parameters, response, inputs } = problem;
  const setting = (index: number, value: Setting | null | undefined): number | undefined =>
    value === undefined || value === null ? undefined : settingIn(parameters[index].name, value, parameters[index].unit);
  const own = <T>(record: Record<string, T> | undefined, name: string): T | undefined =>
    record && Object.hasOwn(record, name) ? record[name] : undefined;
  const fixed = parameters.map(({ name }, i) => setting(i, own(options.fix, name) ?? own(options.set, name)));
  const wanted = parameters.map(({ name, guess }, i) => fixed[i] ?? setting(i, own(options.start, name)) ?? guess);
  const values = wanted.map((value) => value ?? 1);
  const whole = problem.modelOver(
    inputs.map((input) => input.values),
    (index) => problem.rows[index],
  );
  const slopes = new Float64Array(parameters.length);

  // A published parameter that plays no part in this response keeps its value.
  const matters = parameters.map(({ value }) => value === undefined);
  const unevaluable = subset.filter((index) => {
    const value = whole(values, index, slopes) - response.values[index];
    slopes.forEach((slope, i) => (matters[i] ||= Math.abs(slope * (values[i] || 1)) > 1e-9 * Math.abs(response.values[index])));
    return !Number.isFinite(value);
  });
  const free = parameters.flatMap((_, i) => (fixed[i] === undefined && (matters[i] || unevaluable.length > 0) ? [i] : []));
  const [lower, upper] = ([0, 1] as const).map((side) =>
    free.map(
      (i) =>
        setting(i, own(options.bounds, parameters[i].name)?.[side]) ??
        (side === 0 ? (parameters[i].lower ?? -Infinity) : (parameters[i].upper ?? Infinity)),
    ),
  );
  const crossed = free.find((_, k) => lower[k] >= upper[k]);
  if (crossed !== undefined) {
    throw new InputError(
      'bounds',
      text(
        'The lower bound of {name} must be below its upper bound.',
        'Die untere Grenze von {name} muss unter der oberen liegen.',
        { name: parameters[crossed].name },
      ),
    );
  }

  const restricted =
    (model: Differentiable): Differentiable =>
    (estimates, index, gradient) => {
      free.forEach((i, k) => (values[i] = estimates[k]));
      const value = model(values, index, slopes);
      free.forEach((i, k) => (gradient[k] = slopes[i]));
      return value;
    };
  const overSubset = restricted((all, index, gradient) => whole(all, subset[index], gradient));
  const sizes = [response, ...inputs].map((column) => mean(column.values.map(Math.abs))).filter((size) => size > 0);
  const guessing = free.some((i) => wanted[i] === undefined);
  const { fit, abandoned: near } = findMinimum(
    {
      y: subset.map((index) => response.values[index]),
      weights: problem.weights && subset.map((index) => problem.weights?.[index] ?? 1),
      model: overSubset,
    },
    {
      start: free.map((i) => values[i]),
      lower,
      upper,
      search: guessing,
      hints: guessing ? [1, 0.1, ...sizes, ...sizes.map((size) => 1 / size)] : undefined,
    },
    free.map((i) => own(options.start, parameters[i].name) !== undefined),
  );
  const abandoned = near && {
    rss: near.rss,
    values: free.map((i, k) => ({ name: parameters[i].name, value: near.parameters[k] })),
  };
  const usable = fit.status !== 'not-converged' && fit.status !== 'cannot-evaluate';
  free.forEach((i, k) => (values[i] = fit.parameters[k]));

  const estimates = parameters.map(({ name }, i): Estimate => {
    const k = free.indexOf(i);
    const outcome = !usable
      ? 'failed'
      : fit.undetermined.includes(k)
        ? 'not-determined'
        : fit.atBound.includes(k)
          ? 'at-bound'
          : 'free';
    const state = k >= 0 ? outcome : fixed[i] === undefined ? 'unused' : 'fixed';
    const estimate = state === 'failed' || state === 'not-determined' ? NaN : values[i];
    const se = state === 'free' ? Math.sqrt(fit.covariance[k][k]) : NaN;
    const margin = tCritical(0.025, fit.df) * se;
    return { name, state, estimate, se, lower: estimate - margin, upper: estimate + margin };
  });
  const gradient = new Float64Array(free.length);
  const predict: Solution['predict'] = (model, index) => {
    const value = usable ? restricted(model)(fit.parameters, index, gradient) : NaN;
    return { value, se: Math.sqrt(Math.max(0, quadraticForm(fit.covariance, gradient))) };
  };
  return { fit, usable, estimates, values: [...values], unevaluable, abandoned, predict };
}

/** The fitted value of every observation of the problem. */
export function fittedValues(problem: FitProblem, solution: Solution): number[] {
  const model = problem.modelOver(
    problem.inputs.map((input) => input.values),
    (index) => problem.rows[index],
  );
  return problem.rows.map((_, index) => solution.predict(model, index).value);
}

/** Akaike's criterion for normal errors, counting the residual variance as a parameter, as R does. */
export function akaike(n: number, rss: number, df: number, weights: ArrayLike<number> = []): number {
  const logWeights = Array.from(weights).reduce((total, weight) => total + Math.log(weight), 0);
  return n * (Math.log((2 * Math.PI * rss) / n) + 1) - logWeights + 2 * (n - df + 1);
}
