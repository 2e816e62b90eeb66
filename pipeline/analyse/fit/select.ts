import { amount } from '../../core/format.ts';
import { InputError, warning } from '../../core/notice.ts';
import { emptyOutcome, type Outcome } from '../../core/result.ts';
import { pickRows, type Table } from '../../core/table.ts';
import { concat, some, text, type Value } from '../../core/text.ts';
import { extent, sum } from '../../numerics/summary.ts';
import { withoutRepeats } from '../model-notes.ts';
import { groupRows, type Group } from '../groups.ts';
import { COLUMNS, WORDS } from '../words.ts';
import { fitProblem, type FitOptions, type FitProblem } from './problem.ts';
import { akaike, fittedValues, solve, type Solution } from './solve.ts';

export interface SelectOptions {
  select: (Omit<FitOptions, 'by'> & { label?: Value })[];
  /** The series that are left out in turn. */
  by?: string[];
}

const MOST_SERIES = 200;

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

/** Ranks candidate models by AIC and by how well they predict a series that they were not fitted to. */
export function selectModel(all: Table, { select: candidates, by = [] }: SelectOptions): Outcome {
  const unrestricted = candidates.map((options) => fitProblem(all, options));
  const usable = unrestricted.map(({ rows }) => new Set(rows));
  const table = pickRows(
    all,
    unrestricted[0].rows.filter((row) => usable.every((rows) => rows.has(row))),
  );
  const problems = candidates.map((options) => fitProblem(table, options));
  const [{ response, weights }] = problems;
  // A named model works in N where a formula may see kN. AIC and errors are brought to the first candidate's unit.
  const scales = problems.map((problem) => sum(response.values.map(Math.abs)) / sum(problem.response.values.map(Math.abs)));
  const differs = problems.some((problem, k) =>
    response.values.some(
      (value, i) =>
        Math.abs(problem.response.values[i] * scales[k] - value) > 1e-9 * Math.abs(value) ||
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
  const grouping = groupRows(table, by);
  const groups = grouping.groups.length > MOST_SERIES ? [] : grouping.groups;
  const n = table.length;
  const ranked = problems.map((problem, k) => {
    const solution = solve(problem, candidates[k]);
    const { df, status } = solution.fit;
    const rss = solution.usable ? solution.fit.rss * scales[k] ** 2 : NaN;
    const held_out = solution.usable ? scales[k] * leaveOneOut(problem, candidates[k], solution, groups) : NaN;
    return {
      model: `${k + 1}: ${candidates[k].fit}`,
      label: candidates[k].label ?? problem.name,
      parameters: n - df,
      s: Math.sqrt(rss / df),
      aic: akaike(n, rss, df, weights),
      held_out,
      status,
    };
  });
  const least = extent(ranked.map(({ aic }) => aic))[0];
  const bestBy = (key: 'aic' | 'held_out'): (typeof ranked)[number] | undefined =>
    ranked.filter((row) => Number.isFinite(row[key])).sort((a, b) => a[key] - b[key])[0];
  const [byAic, byError] = [bestBy('aic'), bestBy('held_out')];
  const { unit } = response;

  const outcome = emptyOutcome(text('Choice of a model for {name}', 'Modellwahl für {name}', { name: response.title }));
  outcome.tables.candidates = {
    caption: text(
      'Candidates, each fitted to the same {n} observations',
      'Kandidaten, jeweils an dieselben {n} Beobachtungen angepasst',
      { n },
    ),
    keys: 1,
    columns: [
      { ...COLUMNS.model, labels: new Map(ranked.map(({ model, label }) => [model, label])) },
      { name: 'parameters', title: text('Parameters', 'Parameter'), precision: 'given' },
      { name: 's', unit: weights ? null : unit, title: WORDS.residualSd },
      { name: 'aic', title: 'AIC', precision: { decimals: 1 } },
      { name: 'delta_aic', title: 'ΔAIC', precision: { decimals: 1 } },
      { name: 'held_out', unit, title: text('Error for a series left out', 'Fehler für eine ausgelassene Serie') },
      { name: 'status', hidden: true },
    ],
    rows: ranked.map(({ model, parameters, s, aic, held_out, status }) => ({
      model,
      parameters,
      s,
      aic,
      delta_aic: aic - least,
      held_out,
      status,
    })),
    note: text(
      'A ΔAIC below 2 is no real difference. The error is the root mean square over all series.',
      'Ein ΔAIC unter 2 ist kein echter Unterschied. Der Fehler ist das quadratische Mittel über alle Serien.',
    ),
  };
  const predicts = byError
    ? text(
        ' {model} best predicts a series that it was not fitted to, with an error of {error}.',
        ' Eine nicht zur Anpassung verwendete Serie sagt {model} am besten vorher, mit einem Fehler von {error}.',
        { model: byError.label, error: amount(byError.held_out, unit) },
      )
    : '';
  if (byAic)
    outcome.findings.push(
      concat(text('{model} has the lowest AIC.', '{model} hat das kleinste AIC.', { model: byAic.label }), predicts),
    );
  const failed = ranked.filter((row) => Number.isNaN(row.aic + row.held_out)).map(({ label }) => label);
  const incomplete = text(
    'Figures are missing for {failed}. Each needs a fit that converges, 2 to {most} series in `by`, and parameters that the other series determine.',
    'Für {failed} fehlen Werte. Nötig sind eine konvergierende Anpassung, 2 bis {most} Serien unter `by` und Parameter, die die übrigen Serien bestimmen.',
    { failed: some(failed), most: MOST_SERIES },
  );
  outcome.notices = withoutRepeats([
    ...unrestricted.flatMap(({ notices }) => notices).filter(({ code }) => code !== 'formula'),
    ...grouping.notices,
    ...(failed.length > 0 ? [warning('not-ranked', incomplete)] : []),
  ]);
  outcome.methods = problems.map(({ method }) => method);
  return outcome;
}
