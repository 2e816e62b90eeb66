import type { FitStatus } from '../../numerics/least-squares.ts';
import { extent, sum } from '../../numerics/summary.ts';
import type { Group } from '../groups.ts';
import type { FitOptions, FitProblem } from './problem.ts';
import { akaike, fittedValues, solve, type Solution } from './solve.ts';

export interface Candidate {
  problem: FitProblem;
  options: FitOptions;
  /** Brings its response to the unit of the first candidate's. */
  scale: number;
}

export type Score = Record<'parameters' | 's' | 'aic' | 'delta_aic' | 'held_out', number> & { status: FitStatus };

export interface Ranking {
  scores: Score[];
  /** The indices of the best candidates, where any has that figure. */
  bestByAic?: number;
  bestByError?: number;
}

/** Each series costs a fit of each candidate. */
export const MOST_SERIES = 200;

/** The root mean square error of predicting each series from a fit to all the others. NaN if one of those fits fails. */
function leaveOneOut(problem: FitProblem, options: FitOptions, whole: Solution, groups: Group[]): number {
  const start = Object.fromEntries(
    whole.estimates.filter(({ state }) => state === 'free').map(({ name, estimate }) => [name, estimate]),
  );
  const weight = (index: number): number => problem.weights?.[index] ?? 1;
  const squares = groups.flatMap(({ rows }) => {
    const left = new Set(rows);
    const solution = solve(
      problem,
      { ...options, start },
      problem.rows.filter((index) => !left.has(index)),
    );
    const sound =
      solution.fit.status !== 'not-determined' &&
      solution.estimates.every(({ state }, i) => state !== 'unused' || whole.estimates[i].state === 'unused');
    const fitted = sound ? fittedValues(problem, solution) : [];
    return rows.map((index) => weight(index) * (problem.response.values[index] - fitted[index]) ** 2);
  });
  return groups.length > 1 ? Math.sqrt(sum(squares) / sum(groups.flatMap(({ rows }) => rows.map(weight)))) : NaN;
}

function scoreCandidate({ problem, options, scale }: Candidate, groups: Group[]): Omit<Score, 'delta_aic'> {
  const solution = solve(problem, options);
  const { df, status } = solution.fit;
  const n = problem.rows.length;
  const rss = solution.usable ? solution.fit.rss * scale ** 2 : NaN;
  const held_out = solution.usable ? scale * leaveOneOut(problem, options, solution, groups) : NaN;
  return { parameters: n - df, s: Math.sqrt(rss / df), aic: akaike(n, rss, df, problem.weights), held_out, status };
}

function indexOfLeast(values: number[]): number | undefined {
  const index = values.indexOf(extent(values.filter(Number.isFinite))[0]);
  return index < 0 ? undefined : index;
}

export function rankCandidates(candidates: Candidate[], series: Group[]): Ranking {
  const scores = candidates.map((candidate) => scoreCandidate(candidate, series.length > MOST_SERIES ? [] : series));
  const criteria = scores.map(({ aic }) => aic);
  const [least] = extent(criteria);
  return {
    scores: scores.map((score) => ({ ...score, delta_aic: score.aic - least })),
    bestByAic: indexOfLeast(criteria),
    bestByError: indexOfLeast(scores.map(({ held_out }) => held_out)),
  };
}
