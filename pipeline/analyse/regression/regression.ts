import { amount } from '../../core/format.ts';
import { warning, type Notice } from '../../core/notice.ts';
import { emptyOutcome, extend, type Outcome } from '../../core/result.ts';
import type { Settings } from '../../core/settings.ts';
import { allRows, getColumn, idsOf, labelAt, numbersOf, shortName, type Column, type Table } from '../../core/table.ts';
import { concat, joined, some, symbol, text, type Value } from '../../core/text.ts';
import { checkNormality, reportChecks } from '../checks.ts';
import { parameterTable, withError } from '../fit/fit.ts';
import { completeRows, groupRows, valuesOf } from '../groups.ts';
import { pointLayers, residualPlot } from '../plots.ts';
import { COLUMNS, pValue, WORDS } from '../words.ts';
import { correlationTable } from './correlation.ts';
import { ordinaryLeastSquares, type Ordinary } from './ordinary.ts';
import { predictionTable, linePlot } from './predictions.ts';
import { type Regressor, regressorsOf } from './regressors.ts';

export interface RegressionOptions {
  regression: string;
  /** A column of words enters with a term for each value but the first. */
  on: string[];
  intercept?: boolean;
  /** Values of the regressors at which to give intervals. */
  predict?: Settings[];
  by?: string[];
}

function diagnostics(fit: Ordinary, labels: Value[], influential: string[]): Notice[] {
  const named = (test: (coefficient: Ordinary['coefficients'][number]) => boolean): Value[] =>
    labels.filter((_, i) => test(fit.coefficients[i]));
  const [lost, inflated] = [named(({ estimate }) => Number.isNaN(estimate)), named(({ vif }) => vif > 10)];
  return [
    lost.length > 0 &&
      warning(
        'not-determined',
        text(
          '{lost} is constant or follows from the regressors before it, and is left out.',
          '{lost} ist konstant oder folgt aus den Einflussgrößen davor und entfällt.',
          { lost },
        ),
      ),
    inflated.length > 0 &&
      warning(
        'collinear',
        text(
          '{inflated} vary together (variance inflation above 10), so their separate effects are uncertain.',
          '{inflated} ändern sich gemeinsam (Varianzinflation über 10); ihre Einzelwirkungen sind unsicher.',
          { inflated },
        ),
      ),
    influential.length > 0 &&
      warning(
        'influential',
        text(
          "Leaving out one of these would change the regression much (Cook's distance above 1): {ids}.",
          'Ohne einen dieser Prüfkörper änderte sich die Regression stark (Cook-Abstand über 1): {ids}.',
          { ids: some(influential) },
        ),
      ),
    fit.summary.df < 1 &&
      warning(
        'no-df',
        text(
          'There are no more observations than parameters, so there are no standard errors.',
          'Es gibt nicht mehr Beobachtungen als Parameter und daher keine Standardfehler.',
        ),
      ),
  ].filter((notice) => notice !== false);
}

export function regression(table: Table, options: RegressionOptions): Outcome {
  const [response, ...columns] = [options.regression, ...options.on].map((name) => getColumn(table, name));
  const present = (column: Column): ArrayLike<number> =>
    column.numbers || column === response
      ? numbersOf(table, column)
      : allRows(table).map((row) => (labelAt(column, row) === null ? NaN : 0));
  const { rows, notices } = completeRows(
    table,
    [response, ...columns].map((column) => ({ name: shortName(column), values: present(column) })),
  );
  const { intercept = true } = options;
  const [y, regressors] = [valuesOf({ rows }, present(response)), columns.flatMap((column) => regressorsOf(table, column, rows))];
  const fit = ordinaryLeastSquares(
    y,
    regressors.map(({ values }) => values),
    intercept,
  );
  const { n, df, s, r2, p } = fit.summary;
  const ids = idsOf(table);
  const observations = rows.map((row, i) => {
    const { fitted, leverage } = fit.predict(regressors.map(({ values }) => values[i]));
    const residual = y[i] - fitted;
    const standardised = leverage < 1 - 1e-10 ? residual / (s * Math.sqrt(1 - leverage)) : NaN;
    const studentised = standardised * Math.sqrt((df - 1) / (df - standardised ** 2));
    return {
      id: ids[row],
      observed: y[i],
      fitted,
      residual,
      leverage,
      studentised,
      cook: (standardised ** 2 * leverage) / ((n - df) * (1 - leverage)),
    };
  });

  const [name, { unit }] = [shortName(response), response];
  const perUnit = ({ column }: Regressor): string | null =>
    column.unit === null ? unit : `${unit ?? '1'} / ${/^\p{L}+$/u.test(column.unit) ? column.unit : `(${column.unit})`}`;
  const terms = [
    ...(intercept ? [{ name: 'intercept', label: text('Intercept', 'Achsenabschnitt'), unit }] : []),
    ...regressors.map((regressor) => ({ name: regressor.name, label: regressor.title, unit: perUnit(regressor) })),
  ];
  const estimates = terms.map((term, i) => ({
    ...term,
    ...fit.coefficients[i],
    state: Number.isNaN(fit.coefficients[i].estimate) ? ('not-determined' as const) : ('free' as const),
  }));
  const parameters = parameterTable(
    text('Coefficients of the regression of {name}', 'Koeffizienten der Regression von {name}', { name }),
    estimates,
  );
  const two = { precision: { decimals: 2 } };
  const like = { unit, precision: { like: 'observed' } };
  const outcome = emptyOutcome(text('Regression of {name}', 'Regression von {name}', { name }));
  outcome.tables = {
    parameters: {
      ...parameters,
      columns: [...parameters.columns, COLUMNS.p, { name: 'vif', hidden: true }],
      rows: parameters.rows.map((row, i) => ({ ...row, p: estimates[i].p, vif: estimates[i].vif })),
    },
    summary: {
      caption: WORDS.quality,
      keys: 0,
      columns: [
        COLUMNS.n,
        COLUMNS.df,
        { name: 'rss', hidden: true },
        { name: 's', unit, title: WORDS.residualSd },
        COLUMNS.r2,
        { ...COLUMNS.r2, name: 'adjusted_r2', title: text('Adjusted $R$²', 'Korrigiertes $R$²') },
        { name: 'F', title: symbol('F'), ...two },
        COLUMNS.p,
      ],
      rows: [fit.summary],
    },
    ...(options.predict && { predictions: predictionTable(fit, regressors, options.predict, response, notices) }),
    correlation: {
      ...correlationTable([{ name: response.name, title: name, values: y }, ...regressors]),
      detail: regressors.length < 2 || regressors.length > 8,
    },
    residuals: {
      caption: text('Residuals and influence', 'Residuen und Einfluss'),
      keys: 1,
      detail: true,
      columns: [
        COLUMNS.id,
        { name: 'observed', unit, title: WORDS.test },
        { name: 'fitted', title: WORDS.model, ...like },
        { name: 'residual', title: WORDS.residual, ...like },
        { name: 'leverage', title: text('Leverage', 'Hebelwert'), ...two },
        { name: 'studentised', title: text('Studentised', 'Studentisiert'), ...two },
        { name: 'cook', title: text("Cook's distance", 'Cook-Abstand'), ...two },
      ],
      rows: observations,
    },
  };
  const { groups } = groupRows(table, options.by ?? [], rows);
  const byRow = new Map(rows.map((row, index) => [row, { index, ...observations[index] }]));
  const at = (row: number): (typeof observations)[number] & { index: number } =>
    byRow.get(row) ?? { index: 0, ...observations[0] };
  const slopes = estimates
    .slice(Number(intercept))
    .filter(({ state }) => state === 'free')
    .map((estimate) => concat(withError(estimate.label, estimate, ': '), estimate.unit ? ` ${estimate.unit}` : ''));
  const finding = text(
    'The regression explains {share} of {whole} of {name} ({p}, $n$ = {n}). Slopes ± standard error: {slopes}.',
    'Die Regression erklärt {share} {whole} von {name} ({p}, $n$ = {n}). Steigungen ± Standardfehler: {slopes}.',
    {
      whole: intercept
        ? text('the variance', 'der Varianz')
        : text('the squares about zero, not the variance,', 'der Quadrate um null, nicht der Varianz,'),
      share: amount(100 * r2, '%', r2 > 0.99 ? 4 : 2),
      name,
      p: pValue(p),
      n,
      slopes: joined(slopes, '; '),
    },
  );
  extend(outcome, {
    notices: [
      ...notices,
      ...diagnostics(
        fit,
        terms.map(({ label }) => label),
        observations.filter(({ cook }) => cook > 1).map(({ id }) => id),
      ),
    ],
    findings: Number.isNaN(p) ? [] : [finding],
    figures: [
      ...linePlot(fit, regressors, response, groups, at),
      residualPlot(
        name,
        unit,
        pointLayers(groups, (row) => ({ x: at(row).fitted, y: at(row).residual, id: at(row).id })),
      ),
    ],
    methods: [
      {
        text: text(
          'Linear regression is solved by QR decomposition. Its intervals assume independent, normal residuals of equal scatter. Without an intercept, $R$² is taken about zero.',
          'Die lineare Regression wird mit einer QR-Zerlegung gelöst. Ihre Bereiche setzen unabhängige, normalverteilte Residuen gleicher Streuung voraus. Ohne Achsenabschnitt bezieht sich $R$² auf null.',
        ),
      },
    ],
  });
  extend(outcome, reportChecks([checkNormality(observations.map(({ residual }) => residual))], name));
  return outcome;
}
