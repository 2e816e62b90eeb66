import { InputError } from '../../core/notice.ts';
import type { Outcome } from '../../core/result.ts';
import { pickRows, type Table } from '../../core/table.ts';
import { text, type Value } from '../../core/text.ts';
import { sum } from '../../numerics/summary.ts';
import { groupRows } from '../groups.ts';
import { withoutRepeats } from '../model-notes.ts';
import { fitProblem, type FitOptions, type FitProblem } from './problem.ts';
import { rankCandidates } from './ranking.ts';
import { reportRanking } from './select-report.ts';

export interface SelectOptions {
  select: (Omit<FitOptions, 'by'> & { label?: Value })[];
  /** The series that are left out in turn. */
  by?: string[];
}

/** Two responses are the same column if they differ by no more than a change of unit rounds. */
const CONVERSION_ROUNDING = 1e-9;

/** A named model works in N where a formula may see kN. AIC and errors are brought to the first candidate's unit. */
function scalesToFirst(problems: FitProblem[]): number[] {
  const [{ response, weights }] = problems;
  const scales = problems.map((problem) => sum(response.values.map(Math.abs)) / sum(problem.response.values.map(Math.abs)));
  const differs = problems.some((problem, k) =>
    response.values.some(
      (value, i) =>
        Math.abs(problem.response.values[i] * scales[k] - value) > CONVERSION_ROUNDING * Math.abs(value) ||
        problem.weights?.[i] !== weights?.[i],
    ),
  );
  if (differs) {
    throw new InputError(
      'not-comparable',
      text(
        'The candidates can be ranked only if they fit the same column with the same weights. Write log(y) ~ … as y ~ exp(…).',
        'Die Kandidaten lassen sich nur vergleichen, wenn sie dieselbe Spalte mit denselben Gewichten anpassen. log(y) ~ … als y ~ exp(…) schreiben.',
      ),
    );
  }
  return scales;
}

/** Ranks candidate models by AIC and by how well they predict a series that they were not fitted to. */
export function selectModel(all: Table, { select: candidates, by = [] }: SelectOptions): Outcome {
  const unrestricted = candidates.map((options) => fitProblem(all, options));
  const usable = unrestricted.map(({ rows }) => new Set(rows));
  const table = pickRows(
    all,
    unrestricted[0].rows.filter((row) => usable.every((rows) => rows.has(row))),
  );
  const problems = candidates.map((options) => fitProblem(table, options));
  const scales = scalesToFirst(problems);
  const grouping = groupRows(table, by);
  const prepared = problems.map((problem, k) => ({ problem, options: candidates[k], scale: scales[k] }));
  const labels = candidates.map(({ label }, k) => label ?? problems[k].name);
  const outcome = reportRanking(prepared, rankCandidates(prepared, grouping.groups), labels);
  const aboutInputs = unrestricted.flatMap(({ notices }) => notices).filter(({ code }) => code !== 'formula');
  return { ...outcome, notices: withoutRepeats([...aboutInputs, ...grouping.notices, ...outcome.notices]) };
}
