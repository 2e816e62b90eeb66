import type { Layer, Plot } from '../../core/figure.ts';
import { amount, given } from '../../core/format.ts';
import { refuseBeyond } from '../../core/limits.ts';
import { InputError, warning, type Notice } from '../../core/notice.ts';
import { emptyOutcome, extend, type Outcome, type OutcomeColumn, type OutcomeTable } from '../../core/result.ts';
import { settingIn, type Settings } from '../../core/settings.ts';
import { allRows, getColumn, idsOf, labelAt, numbersOf, shortName, type Column, type Table } from '../../core/table.ts';
import { concat, joined, some, symbol, text, type Value } from '../../core/text.ts';
import { evenlySpaced, extent, mean } from '../../numerics/summary.ts';
import { checkNormality, reportChecks } from '../checks.ts';
import { parameterTable, withError } from '../fit/fit.ts';
import { completeRows, groupRows, naturalOrder, valuesOf, type Group } from '../groups.ts';
import { bandLayers, pointLayers, residualPlot } from '../plots.ts';
import { COLUMNS, pValue, WORDS } from '../words.ts';
import { correlationTable, type Variable } from './correlation.ts';
import { ordinaryLeastSquares, type Ordinary } from './ordinary.ts';

export interface RegressionOptions {
  regression: string;
  /** A column of words enters with a term for each value but the first. */
  on: string[];
  intercept?: boolean;
  /** Values of the regressors at which to give intervals. */
  predict?: Settings[];
  by?: string[];
}

interface Regressor extends Variable {
  column: Column;
  /** The word for which it is 1. */
  level?: string;
}

function regressorsOf(table: Table, column: Column, rows: number[]): Regressor[] {
  if (column.numbers)
    return [{ column, name: column.name, title: shortName(column), values: valuesOf({ rows }, column.numbers) }];
  const labels = rows.map((row) => labelAt(column, row) ?? '');
  const levels = [...new Set(labels)].sort(naturalOrder).slice(1);
  refuseBeyond(
    'modelTerms',
    levels.length,
    text('Terms of the model', 'Terme des Modells'),
    text('Leave out {name}.', '{name} weglassen.', { name: column.name }),
    { file: table.file },
  );
  return levels.map((level) => ({
    column,
    level,
    name: `${column.name}=${level}`,
    title: column.labels?.get(level) ?? level,
    values: labels.map((label) => Number(label === level)),
  }));
}

function predictionTable(
  fit: Ordinary,
  regressors: Regressor[],
  points: Settings[],
  { unit }: Column,
  notices: Notice[],
): OutcomeTable {
  const rows = points.map((point) => {
    const x = regressors.map(({ column, level, values }) => {
      const setting = point[column.name] ?? point[column.quantity ?? ''];
      if (setting === undefined || (level !== undefined && !column.texts?.includes(String(setting)))) {
        throw new InputError(
          'no-input',
          text(
            'Each entry of `predict` needs a valid value of {name}.',
            'Jeder Eintrag unter `predict` braucht einen gültigen Wert für {name}.',
            { name: column.name },
          ),
        );
      }
      const value = level === undefined ? settingIn(column.name, setting, column.unit) : Number(setting === level);
      const [least, most] = extent(values);
      if (value < least || value > most)
        notices.push(
          warning(
            'outside-range',
            text(
              'The prediction at {name} = {value} lies outside the tested range.',
              'Die Vorhersage bei {name} = {value} liegt außerhalb des geprüften Bereichs.',
              { name: shortName(column), value: given(value, column.unit) },
            ),
          ),
        );
      return value;
    });
    const { fitted, confidence, prediction } = fit.predict(x);
    const at = Object.entries(point)
      .map((pair) => pair.join(' = '))
      .join(', ');
    return {
      at,
      fitted,
      lower: fitted - confidence,
      upper: fitted + confidence,
      lower_single: fitted - prediction,
      upper_single: fitted + prediction,
    };
  });
  const limit = (name: string, title: Value): OutcomeColumn => ({ name, unit, title, precision: { like: 'fitted' } });
  return {
    caption: text('Predictions with their 95 % intervals', 'Vorhersagen mit ihren 95-%-Bereichen'),
    keys: 1,
    columns: [
      { name: 'at', title: text('At', 'Bei') },
      { name: 'fitted', unit, title: WORDS.model },
      limit('lower', text('Mean from', 'Mittelwert von')),
      limit('upper', text('Mean to', 'Mittelwert bis')),
      limit('lower_single', text('Single value from', 'Einzelwert von')),
      limit('upper_single', text('Single value to', 'Einzelwert bis')),
    ],
    rows,
  };
}

/** Along the first measured regressor. The others are held at their means, and the tests are shifted there. */
function linePlot(
  fit: Ordinary,
  regressors: Regressor[],
  response: Column,
  groups: Group[],
  residualAt: (row: number) => { index: number; residual: number; id: string },
): Plot[] {
  const axis = regressors.findIndex(({ level }) => level === undefined);
  if (axis < 0) return [];
  const { values, title, column } = regressors[axis];
  const held = regressors.map((regressor) => mean(regressor.values));
  const curve = evenlySpaced(...extent(values), 41).map((x) => ({ x, ...fit.predict(held.with(axis, x)) }));
  const points: Layer[] = pointLayers(groups, (row) => {
    const { index, residual, id } = residualAt(row);
    return { x: values[index], y: fit.predict(held.with(axis, values[index])).fitted + residual, id };
  });
  const shifted =
    regressors.length > 1
      ? text(
          '; tests shifted to the means of the other regressors',
          '; Versuche auf die Mittelwerte der übrigen Einflussgrößen verschoben',
        )
      : '';
  const caption = text('Regression of {y} on {x}{shifted}', 'Regression von {y} auf {x}{shifted}', {
    y: shortName(response),
    x: title,
    shifted,
  });
  return [
    {
      kind: 'plot',
      caption,
      x: { title, unit: column.unit },
      y: { title: shortName(response), unit: response.unit },
      layers: [...bandLayers(curve), ...points],
    },
  ];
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
    'The regression explains {share} of the variance of {name} ({p}, $n$ = {n}). Slopes ± standard error: {slopes}.',
    'Die Regression erklärt {share} der Varianz von {name} ({p}, $n$ = {n}). Steigungen ± Standardfehler: {slopes}.',
    { share: amount(100 * r2, '%', 2), name, p: pValue(p), n, slopes: joined(slopes, '; ') },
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
