import { amount } from '../../core/format.ts';
import { qualifying, warning, type Notice } from '../../core/notice.ts';
import type { Outcome, OutcomeTable } from '../../core/result.ts';
import { shortName, type Column } from '../../core/table.ts';
import { concat, joined, some, symbol, text, type Value } from '../../core/text.ts';
import { reportChecks } from '../checks-report.ts';
import { parameterTable, withError } from '../fit/parameter-table.ts';
import { outcomeFrom } from '../sections.ts';
import { COLUMNS, pValue, TWO_DECIMALS, WORDS } from '../words.ts';
import type { CorrelationMatrix } from './correlation-matrix.ts';
import { correlationTable } from './correlation-report.ts';
import { MOST_COOK_DISTANCE, MOST_VARIANCE_INFLATION, type DiagnosedFit } from './diagnostics.ts';
import type { Coefficient } from './ordinary.ts';
import { reportPredictions, type AskedPrediction } from './predictions-report.ts';
import { regressionPlots, type RegressionData } from './regression-plots.ts';
import { regressionEquation } from './regression-equation.ts';

interface RegressionResult {
  fit: DiagnosedFit;
  predictions?: AskedPrediction[];
  /** Of the response, then the regressors. */
  correlations: CorrelationMatrix;
}

type Setup = RegressionData & { inputNotices: Notice[] };
type Term = Coefficient & { name: string; label: Value; unit: string | null; state: 'free' | 'not-determined' };

/** The correlations of more regressors do not fit across a page. */
const MOST_PRINTED_REGRESSORS = 8;
/** Above this, two digits would round the explained share to 99 % or 100 %. */
const NEARLY_ALL = 0.99;

const METHOD = text(
  'Linear regression is solved by QR decomposition. Its intervals assume independent, normal residuals of equal scatter. Without an intercept, $R$² is taken about zero.',
  'Die lineare Regression wird mit einer QR-Zerlegung gelöst. Ihre Bereiche setzen unabhängige, normalverteilte Residuen gleicher Streuung voraus. Ohne Achsenabschnitt bezieht sich $R$² auf null.',
);

function slopeUnit({ unit }: Column, { unit: per }: Column): string | null {
  if (per === null) return unit;
  return `${unit ?? '1'} / ${/^\p{L}+$/u.test(per) ? per : `(${per})`}`;
}

function termsOf(fit: DiagnosedFit, { response, regressors }: Setup): Term[] {
  const intercept = { name: 'intercept', label: text('Intercept', 'Achsenabschnitt'), unit: response.unit };
  const slopes = regressors.map(({ name, title, column }) => ({ name, label: title, unit: slopeUnit(response, column) }));
  return (fit.intercept ? [intercept, ...slopes] : slopes).map((term, index) => ({
    ...term,
    ...fit.coefficients[index],
    state: fit.undetermined.includes(index) ? 'not-determined' : 'free',
  }));
}

function coefficientTable(terms: Term[], name: Value): OutcomeTable {
  const table = parameterTable(
    text('Coefficients of the regression of {name}', 'Koeffizienten der Regression von {name}', { name }),
    terms,
  );
  return {
    ...table,
    columns: [...table.columns, COLUMNS.p, { name: 'vif', hidden: true }],
    rows: table.rows.map((row, index) => ({ ...row, p: terms[index].p, vif: terms[index].vif })),
  };
}

function qualityTable(fit: DiagnosedFit, { unit }: Column): OutcomeTable {
  return {
    caption: WORDS.quality,
    keys: 0,
    columns: [
      COLUMNS.n,
      COLUMNS.df,
      { name: 'rss', hidden: true },
      { name: 's', unit, title: WORDS.residualSd },
      COLUMNS.r2,
      { ...COLUMNS.r2, name: 'adjusted_r2', title: text('Adjusted $R$²', 'Korrigiertes $R$²') },
      { name: 'F', title: symbol('F'), ...TWO_DECIMALS },
      COLUMNS.p,
    ],
    rows: [fit.summary],
  };
}

function regressorCorrelations(matrix: CorrelationMatrix, { response, regressors }: Setup): OutcomeTable {
  return {
    ...correlationTable(matrix, [{ name: response.name, title: shortName(response) }, ...regressors]),
    detail: regressors.length < 2 || regressors.length > MOST_PRINTED_REGRESSORS,
  };
}

function residualTable({ observations }: DiagnosedFit, { response: { unit }, rows, ids }: Setup): OutcomeTable {
  const like = { unit, precision: { like: 'observed' } };
  return {
    caption: text('Residuals and influence', 'Residuen und Einfluss'),
    keys: 1,
    detail: true,
    columns: [
      COLUMNS.id,
      { name: 'observed', unit, title: WORDS.test },
      { name: 'fitted', title: WORDS.model, ...like },
      { name: 'residual', title: WORDS.residual, ...like },
      { name: 'leverage', title: text('Leverage', 'Hebelwert'), ...TWO_DECIMALS },
      { name: 'studentised', title: text('Studentised', 'Studentisiert'), ...TWO_DECIMALS },
      { name: 'cook', title: text("Cook's distance", 'Cook-Abstand'), ...TWO_DECIMALS },
    ],
    rows: observations.map((observation, index) => ({ id: ids[rows[index]], ...observation })),
  };
}

function diagnosticNotices(fit: DiagnosedFit, terms: Term[], { rows, ids }: Setup): Notice[] {
  const lost = fit.undetermined.map((index) => terms[index].label);
  const inflated = fit.collinear.map((index) => terms[index].label);
  const influential = fit.influential.map((index) => ids[rows[index]]);
  const undetermined = text(
    '{lost} is constant or follows from the regressors before it, and is left out.',
    '{lost} ist konstant oder folgt aus den Einflussgrößen davor und entfällt.',
    { lost },
  );
  const collinear = text(
    '{inflated} vary together (variance inflation above {most}), so their separate effects are uncertain.',
    '{inflated} ändern sich gemeinsam (Varianzinflation über {most}); ihre Einzelwirkungen sind unsicher.',
    { inflated, most: MOST_VARIANCE_INFLATION },
  );
  const dominant = text(
    "Leaving out one of these would change the regression much (Cook's distance above {most}): {ids}.",
    'Ohne einen dieser Prüfkörper änderte sich die Regression stark (Cook-Abstand über {most}): {ids}.',
    { ids: some(influential), most: MOST_COOK_DISTANCE },
  );
  const saturated = text(
    'There are no more observations than parameters, so there are no standard errors.',
    'Es gibt nicht mehr Beobachtungen als Parameter und daher keine Standardfehler.',
  );
  return [
    ...(lost.length > 0 ? [qualifying(warning('not-determined', undetermined))] : []),
    ...(inflated.length > 0 ? [qualifying(warning('collinear', collinear))] : []),
    ...(influential.length > 0 ? [qualifying(warning('influential', dominant))] : []),
    ...(fit.summary.df < 1 ? [qualifying(warning('no-df', saturated))] : []),
  ];
}

function finding({ summary: { n, r2, p }, intercept }: DiagnosedFit, terms: Term[], name: Value): Value {
  const slopes = terms
    .slice(Number(intercept))
    .filter(({ state }) => state === 'free')
    .map((term) => concat(withError(term.label, term, ': '), term.unit ? ` ${term.unit}` : ''));
  const whole = intercept
    ? text('the variance', 'der Varianz')
    : text('the squares about zero, not the variance,', 'der Quadrate um null, nicht der Varianz,');
  const share = amount(100 * r2, '%', r2 > NEARLY_ALL ? 4 : 2);
  return text(
    'The regression explains {share} of {whole} of {name} ({p}, $n$ = {n}). Slopes ± standard error: {slopes}.',
    'Die Regression erklärt {share} {whole} von {name} ({p}, $n$ = {n}). Steigungen ± Standardfehler: {slopes}.',
    { whole, share, name, p: pValue(p), n, slopes: joined(slopes, '; ') },
  );
}

export function reportRegression({ fit, predictions, correlations }: RegressionResult, setup: Setup): Outcome {
  const { response } = setup;
  const name = shortName(response);
  const terms = termsOf(fit, setup);
  return outcomeFrom(text('Regression of {name}', 'Regression von {name}', { name }), [
    { tables: { parameters: coefficientTable(terms, name), summary: qualityTable(fit, response) }, notices: setup.inputNotices },
    predictions ? reportPredictions(predictions, setup.regressors, response) : {},
    {
      tables: { correlation: regressorCorrelations(correlations, setup), residuals: residualTable(fit, setup) },
      notices: diagnosticNotices(fit, terms, setup),
      equations: regressionEquation(fit, setup),
      findings: Number.isNaN(fit.summary.p) ? [] : [finding(fit, terms, name)],
      figures: regressionPlots(fit, setup),
      methods: [{ text: METHOD }],
    },
    reportChecks([fit.normality], name, setup.ids),
  ]);
}
