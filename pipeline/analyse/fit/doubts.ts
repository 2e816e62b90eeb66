import { trigonometricCalls } from '../../core/formula/angles.ts';
import { parseFormula } from '../../core/formula/parse.ts';
import { extent } from '../../numerics/summary.ts';
import type { FitProblem, Input } from './problem.ts';
import type { Solution } from './solve.ts';

/** A fit that explains less of the scatter than this predicts hardly better than the mean. */
const LEAST_EXPLAINED = 0.1;
/** Rounding lets a fitted constant fall just below 0. */
const WORSE_THAN_MEAN = -0.01;
/** A curve that swings out by this share of its range between most neighbouring points is not resolved by them. */
const LARGEST_SWING = 0.25;
/** So many gaps between points settle whether the curve swings. */
const MOST_GAPS = 200;
/** Unevenly spaced shares of a gap, so that no period can hide between them too. */
const PROBES = [0, 0.19, 0.41, 0.63, 0.83, 1];

/** Reasons to distrust a fit that did converge. */
export interface FitDoubts {
  worseThanMean: boolean;
  explainsLittle: boolean;
  /** The index of an input between whose values the curve swings. */
  aliasedInput?: number;
}

function explainsLittle({ inputs, rows }: FitProblem, { fit }: Solution, r2: number): boolean {
  const varies = inputs.some(({ values }) => values.some((value) => value !== values[0]));
  const adjusted = 1 - ((1 - r2) * (rows.length - 1)) / Math.min(fit.df, rows.length - 1);
  return varies && fit.df > 0 && adjusted < LEAST_EXPLAINED;
}

function swingsBetweenPoints(problem: FitProblem, solution: Solution, input: Input, range: number): boolean {
  const levels = [...new Set(input.values)].sort((a, b) => a - b).slice(0, MOST_GAPS + 1);
  const swinging = levels.slice(1).filter((to, gap) => {
    const from = levels[gap];
    const index = input.values.indexOf(from);
    const points = problem.inputs.map((other) =>
      PROBES.map((step) => (other === input ? from + step * (to - from) : other.values[index])),
    );
    const model = problem.modelOver(points, () => problem.rows[index]);
    const curve = PROBES.map((_, point) => solution.predict(model, point).value);
    const [low, high] = extent(curve);
    return high - low - Math.abs(curve[0] - curve[PROBES.length - 1]) > LARGEST_SWING * range;
  });
  return swinging.length > levels.length / 2;
}

/** Evenly spaced points fit many periods equally well. */
function aliasedInput(problem: FitProblem, solution: Solution, fitted: number[]): number | undefined {
  const { formula } = problem.identity;
  if (formula === undefined || trigonometricCalls(parseFormula(formula).right).length === 0) return undefined;
  if (problem.notices.some(({ code }) => code === 'angle-unit')) return undefined;
  const [low, high] = extent(fitted);
  const index = problem.inputs.findIndex((input) => swingsBetweenPoints(problem, solution, input, high - low));
  return index < 0 ? undefined : index;
}

export function findFitDoubts(problem: FitProblem, solution: Solution, fitted: number[], r2: number): FitDoubts {
  return {
    worseThanMean: r2 < WORSE_THAN_MEAN,
    explainsLittle: explainsLittle(problem, solution, r2),
    aliasedInput: aliasedInput(problem, solution, fitted),
  };
}
