import type { SavedFit } from '../../models/saved.ts';
import type { FitStatus } from '../../numerics/least-squares.ts';
import { extent, sum } from '../../numerics/summary.ts';
import { findFitDoubts, type FitDoubts } from './doubts.ts';
import { fittedCurve, type FittedCurve } from './fitted-curve.ts';
import type { FitOptions, FitProblem } from './problem.ts';
import { akaike, fittedValues, solve, type Solution } from './solve.ts';

export interface FitResult {
  solution: Solution;
  fitted: number[];
  residuals: number[];
  quality: Record<'n' | 'df' | 'rss' | 's' | 'r2' | 'aic', number> & { status: FitStatus };
  /** These three are there only if the fit gave a curve. */
  doubts?: FitDoubts;
  curve?: FittedCurve;
  saved?: SavedFit;
}

function savedFit(problem: FitProblem, { values, fit }: Solution): SavedFit | undefined {
  if (fit.status !== 'converged' && fit.status !== 'at-bound') return undefined;
  const inputs = problem.inputs.map(
    ({ name, unit, values: column }) => [name, { unit, min: extent(column)[0], max: extent(column)[1] }] as const,
  );
  return {
    format: 1,
    ...problem.identity,
    parameters: Object.fromEntries(problem.parameters.map(({ name }, i) => [name, values[i]])),
    inputs: Object.fromEntries(inputs),
    n: problem.rows.length,
  };
}

function qualityOf({ response, rows, weights }: FitProblem, solution: Solution): FitResult['quality'] {
  const n = rows.length;
  const { df, status } = solution.fit;
  const rss = solution.usable ? solution.fit.rss : NaN;
  const weight = (index: number): number => weights?.[index] ?? 1;
  const centre = sum(rows.map((_, i) => weight(i) * response.values[i])) / sum(rows.map((_, i) => weight(i)));
  const r2 = 1 - rss / sum(rows.map((_, i) => weight(i) * (response.values[i] - centre) ** 2));
  return { n, df, rss, s: Math.sqrt(rss / df), r2, aic: akaike(n, rss, df, weights), status };
}

export function calculateFit(problem: FitProblem, options: FitOptions): FitResult {
  const solution = solve(problem, options);
  const fitted = fittedValues(problem, solution);
  const residuals = fitted.map((value, i) => problem.response.values[i] - value);
  const result = { solution, fitted, residuals, quality: qualityOf(problem, solution) };
  if (!solution.usable) return result;
  return {
    ...result,
    doubts: findFitDoubts(problem, solution, fitted, result.quality.r2),
    curve: fittedCurve(problem, solution, fitted),
    saved: savedFit(problem, solution),
  };
}
