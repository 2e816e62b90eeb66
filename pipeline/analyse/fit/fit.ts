import { amount, decimalsFor } from '../../core/format.ts';
import { emptyOutcome, extend, type Outcome, type OutcomeTable } from '../../core/result.ts';
import { idsOf, type Table } from '../../core/table.ts';
import { concat, joined, symbol, text, type Value } from '../../core/text.ts';
import type { SavedFit } from '../../models/saved.ts';
import { extent, sum } from '../../numerics/summary.ts';
import { groupRows } from '../groups.ts';
import { pointLayers, residualPlot } from '../plots.ts';
import { COLUMNS, WORDS } from '../words.ts';
import { curvePlot } from './curve-plot.ts';
import { diagnose } from './diagnose.ts';
import { doubtsAbout } from './doubts.ts';
import { fitProblem, type FitOptions, type FitProblem } from './problem.ts';
import { akaike, fittedValues, solve, type Estimate, type Solution } from './solve.ts';

const STATES = new Map<string, Value>([
  ['free', ''],
  ['fixed', text('fixed', 'festgehalten')],
  ['unused', text('as published', 'wie veröffentlicht')],
  ['at-bound', text('at a bound', 'an einer Grenze')],
  ['not-determined', text('not determined', 'nicht bestimmbar')],
  ['failed', text('failed', 'fehlgeschlagen')],
  ['converged', text('converged', 'konvergiert')],
  ['not-converged', text('not converged', 'nicht konvergiert')],
  ['cannot-evaluate', text('cannot be evaluated', 'nicht auswertbar')],
]);

export function parameterTable(caption: Value, estimates: (Estimate & { unit?: string | null; label?: Value })[]): OutcomeTable {
  const precision = { error: 'se' };
  return {
    caption,
    keys: 1,
    columns: [
      { name: 'name', title: 'Parameter', labels: new Map(estimates.map(({ name, label }) => [name, label ?? symbol(name)])) },
      { name: 'estimate', title: text('Estimate', 'Schätzwert'), precision },
      { name: 'se', title: text('Std. error', 'Standardfehler'), precision },
      { name: 'lower', title: WORDS.lower, precision },
      { name: 'upper', title: WORDS.upper, precision },
      { name: 'unit', title: WORDS.unit, hidden: estimates.every(({ unit }) => !unit) },
      {
        name: 'state',
        title: text('Remark', 'Bemerkung'),
        labels: STATES,
        hidden: estimates.every(({ state }) => state === 'free'),
      },
    ],
    rows: estimates.map(({ name, estimate, se, lower, upper, unit = null, state }) => ({
      name,
      estimate,
      se,
      lower,
      upper,
      unit,
      state,
    })),
    note: WORDS.confidence,
  };
}

/** "b = 1.63 ± 0.04", to the second digit of the standard error. */
export function withError(name: Value, { estimate, se }: Pick<Estimate, 'estimate' | 'se'>, joint = '\u00a0=\u00a0'): Value {
  if (!(se > 1e-9 * Math.abs(estimate))) return concat(name, joint, amount(estimate, null, 4));
  const decimals = decimalsFor(se, 2);
  return concat(name, joint, { amount: estimate, decimals }, ' ± ', { amount: se, decimals });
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

export function fit(table: Table, options: FitOptions): Outcome & { saved?: SavedFit } {
  const problem = fitProblem(table, options);
  const solution = solve(problem, options);
  const { response, rows, weights } = problem;
  const { unit } = response;
  const fitted = fittedValues(problem, solution);
  const ids = idsOf(table);
  const n = rows.length;
  const { df, status } = solution.fit;
  const rss = solution.usable ? solution.fit.rss : NaN;
  const weight = (index: number): number => weights?.[index] ?? 1;
  const centre = sum(rows.map((_, i) => weight(i) * response.values[i])) / sum(rows.map((_, i) => weight(i)));
  const r2 = 1 - rss / sum(rows.map((_, i) => weight(i) * (response.values[i] - centre) ** 2));

  const outcome = emptyOutcome(text('Fit of {name}', 'Anpassung von {name}', { name: problem.name }));
  const estimates = solution.estimates.map((estimate, i) => {
    const { unit: own, symbol: letter, name } = problem.parameters[i];
    return { ...estimate, unit: own, label: letter ? { page: symbol(letter), plain: name } : undefined };
  });
  outcome.tables = {
    parameters: parameterTable(text('Parameters of {name}', 'Parameter von {name}', { name: problem.name }), estimates),
    summary: {
      caption: WORDS.quality,
      keys: 0,
      columns: [
        COLUMNS.n,
        COLUMNS.df,
        { name: 'rss', hidden: true },
        { name: 's', unit: weights ? null : unit, title: WORDS.residualSd },
        COLUMNS.r2,
        { name: 'aic', hidden: true },
        { name: 'status', title: 'Status', labels: STATES },
      ],
      rows: [{ n, df, rss, s: Math.sqrt(rss / df), r2, aic: akaike(n, rss, df, weights), status }],
    },
    residuals: {
      caption: text('Residuals', 'Residuen'),
      keys: 1,
      detail: true,
      columns: [
        COLUMNS.id,
        { name: 'observed', unit, title: WORDS.test },
        { name: 'fitted', unit, title: WORDS.model, precision: { like: 'observed' } },
        { name: 'residual', unit, title: WORDS.residual, precision: { like: 'observed' } },
      ],
      rows: rows.map((row, i) => ({
        id: ids[row],
        observed: response.values[i],
        fitted: fitted[i],
        residual: response.values[i] - fitted[i],
      })),
    },
  };
  const weighting =
    options.weights === undefined
      ? ''
      : text(', weighted by {weights}', ', gewichtet mit {weights}', { weights: symbol(options.weights) });
  extend(outcome, {
    notices: [...problem.notices, ...diagnose(table, problem, solution, options.start !== undefined)],
    methods: [
      problem.method,
      {
        text: text(
          'Fits minimise the sum of squared residuals by the Levenberg-Marquardt method. Standard errors and bands come from the linearised model and assume independent residuals of equal weighted scatter.',
          'Anpassungen minimieren die Summe der Residuenquadrate nach Levenberg-Marquardt. Standardfehler und Bänder folgen aus dem linearisierten Modell und setzen unabhängige Residuen gleicher gewichteter Streuung voraus.',
        ),
      },
    ],
  });
  if (!solution.usable) return outcome;
  outcome.notices.push(...doubtsAbout(problem, solution, fitted, r2));

  const found = estimates
    .filter(({ state }) => state === 'free')
    .map((estimate) => withError(estimate.label ?? symbol(estimate.name), estimate));
  const { groups } = groupRows(table, options.by ?? [], rows);
  const indexOf = new Map(rows.map((row, index) => [row, index]));
  const residuals = pointLayers(groups, (row) => {
    const index = indexOf.get(row) ?? 0;
    return { x: fitted[index], y: response.values[index] - fitted[index], id: ids[row] };
  });
  const sentence = text(
    'Fitting {name} to {n} values of {y}{weighting} gives {found} (± standard error; $R$² = {r2}).',
    'Die Anpassung von {name} an {n} Werte von {y}{weighting} ergibt {found} (± Standardfehler; $R$² = {r2}).',
    { name: problem.name, n, y: response.title, weighting, found: joined(found, '; '), r2: { amount: r2, decimals: 3 } },
  );
  extend(outcome, {
    findings: found.length > 0 ? [sentence] : [],
    figures: [...curvePlot(problem, solution, fitted, groups, ids), residualPlot(response.title, unit, residuals)],
  });
  return { ...outcome, saved: savedFit(problem, solution) };
}
