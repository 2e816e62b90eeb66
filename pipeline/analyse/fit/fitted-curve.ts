import { tCritical } from '../../numerics/distributions.ts';
import { evenlySpaced, extent, sorted } from '../../numerics/summary.ts';
import type { FitProblem } from './problem.ts';
import type { Solution } from './solve.ts';

const POINTS = 81;
/** Enough to see which input moves the fit most. */
const PROBES = 9;

/**
 * The fit along the input that moves it most. Other inputs are held at a tested value near their median,
 * and the observations are moved there by the model.
 */
export interface FittedCurve {
  /** The index of that input. */
  axis: number;
  /** The other inputs that move the fit, and where they are held. */
  held: { input: number; value: number }[];
  /** With the half-widths of the 95 % bands. */
  bands: { x: number; fitted: number; confidence: number; prediction: number }[];
  /** Each observation's response at the held values. */
  moved: number[];
}

/** The model at some values of one input, with the others held. */
function predictAlong(
  problem: FitProblem,
  solution: Solution,
  held: number[],
  axis: number,
  xs: ArrayLike<number>,
): { value: number; se: number }[] {
  const { inputs, rows } = problem;
  const model = problem.modelOver(
    inputs.map((_, i) => (i === axis ? xs : new Float64Array(xs.length).fill(held[i]))),
    () => rows[0],
  );
  return Array.from(xs, (_, index) => solution.predict(model, index));
}

/** Undefined if no input moves the fit. `chosen` is the input to follow instead. */
export function fittedCurve(problem: FitProblem, solution: Solution, fitted: number[], chosen?: number): FittedCurve | undefined {
  const { inputs, response } = problem;
  const held = inputs.map(({ values }) => sorted(values)[(values.length - 1) >> 1]);
  const along = (axis: number, xs: ArrayLike<number>): { value: number; se: number }[] =>
    predictAlong(problem, solution, held, axis, xs);
  const effects = inputs.map(({ values }, axis) => {
    const [least, most] = extent(along(axis, evenlySpaced(...extent(values), PROBES)).map(({ value }) => value));
    return most - least;
  });
  const varied = inputs.flatMap((_, axis) => (effects[axis] > 0 ? [axis] : []));
  if (varied.length === 0) return undefined;
  const axis = chosen ?? varied.reduce((a, b) => (effects[b] > effects[a] ? b : a));
  const x = inputs[axis];
  const xs = evenlySpaced(...extent(x.values), POINTS);
  const curve = along(axis, xs)
    .map((point, index) => ({ ...point, x: xs[index] }))
    .filter(({ value }) => Number.isFinite(value));
  const onCurve = along(axis, x.values).map(({ value }) => value);
  const byRatio = fitted.every((value) => value > 0);
  const moved = (i: number): number =>
    byRatio ? (response.values[i] * onCurve[i]) / fitted[i] : response.values[i] + onCurve[i] - fitted[i];

  const { rss, df } = solution.fit;
  const t = tCritical(0.025, df);
  // The scatter of a new observation is known only where all observations weigh alike and none was rescaled.
  const scatter = problem.weights || varied.length > 1 ? NaN : rss / df;
  return {
    axis,
    held: varied.filter((input) => input !== axis).map((input) => ({ input, value: held[input] })),
    bands: curve.map(({ x, value, se }) => ({
      x,
      fitted: value,
      confidence: t * se,
      prediction: t * Math.sqrt(se ** 2 + scatter),
    })),
    moved: fitted.map((_, i) => moved(i)),
  };
}
