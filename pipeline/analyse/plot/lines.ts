import type { Layer } from '../../core/figure.ts';
import { amount } from '../../core/format.ts';
import { InputError } from '../../core/notice.ts';
import type { Outcome } from '../../core/result.ts';
import { shortName, type Column, type Table } from '../../core/table.ts';
import { concat, text, type Value } from '../../core/text.ts';
import { evenlySpaced, extent, correlation } from '../../numerics/summary.ts';
import { predictionOf, type Prediction, type Rival } from '../compare/predict.ts';
import { valuesOf, type Group } from '../groups.ts';
import { bandLayers, type GroupedValues } from '../plots.ts';
import { ordinaryLeastSquares } from '../regression/ordinary.ts';
import { COLUMNS } from '../words.ts';

export interface Scatter extends GroupedValues {
  table: Table;
  across: Column;
  xs: Float64Array;
  rows: number[];
}

export type Overlay = Partial<Outcome> & { layers: Layer[] };

const CURVE_POINTS = 41;
/** Predictions that differ by less than this share differ by rounding. */
const SAME_PREDICTION = 1e-9;

export function regressionLine({ column, across, values, xs, rows }: Scatter): Overlay {
  const x = valuesOf({ rows }, xs);
  const y = valuesOf({ rows }, values);
  if (rows.length < 3 || new Set(x).size < 2)
    throw new InputError(
      'plot',
      text(
        'A regression line needs three specimens and two different values of `x`. Remove `line`.',
        'Eine Regressionsgerade braucht drei Prüfkörper und zwei verschiedene Werte von `x`. `line` entfernen.',
      ),
    );
  const fit = ordinaryLeastSquares(y, [x], true);
  const curve = evenlySpaced(...extent(x), CURVE_POINTS).map((at) => ({ x: at, ...fit.predict([at]), prediction: NaN }));
  const intercept = fit.predict([0]).fitted;
  const slope = (curve[CURVE_POINTS - 1].fitted - curve[0].fitted) / (curve[CURVE_POINTS - 1].x - curve[0].x);
  const r2 = correlation(x, y) ** 2;
  const units = [column, across].flatMap((one) => (one.unit ? [concat(shortName(one), ` in ${one.unit}`)] : []));
  const finding = text(
    'The regression line through all {n} specimens is {y} = {intercept} {sign} {slope} · {x}{units}, with $R$² = {r2}.',
    'Die Regressionsgerade durch alle {n} Prüfkörper ist {y} = {intercept} {sign} {slope} · {x}{units}, mit $R$² = {r2}.',
    {
      n: rows.length,
      y: shortName(column),
      x: shortName(across),
      intercept: amount(intercept, null, 4),
      sign: slope < 0 ? '−' : '+',
      slope: amount(Math.abs(slope), null, 4),
      units: units.length > 0 ? text(' ({units})', ' ({units})', { units }) : '',
      r2: { amount: r2, decimals: 3 },
    },
  );
  const columns = [COLUMNS.n, { name: 'intercept', unit: column.unit }, { name: 'slope' }, COLUMNS.r2];
  const line = {
    caption: text('Regression line', 'Regressionsgerade'),
    keys: 0,
    hidden: true,
    columns,
    rows: [{ n: rows.length, intercept, slope, r2 }],
  };
  return { layers: bandLayers(curve), findings: [finding], tables: { line } };
}

/** The model as a curve, if these specimens differ in none of its inputs but x. */
function curveThrough(
  { values, inputs, predictScaled }: Prediction,
  { across, xs }: Scatter,
  rows: number[],
): Layer['points'] | undefined {
  const input = inputs.find((name) => name === across.quantity || name === across.name);
  const base = rows.find((row) => xs[row] !== 0);
  const [least, most] = extent(valuesOf({ rows }, xs));
  if (input === undefined || base === undefined || !predictScaled || least === most) return undefined;
  const at = (x: number): number => predictScaled(base, input, x / xs[base]);
  const isOnCurve = (row: number): boolean => Math.abs(at(xs[row]) - values[row]) <= SAME_PREDICTION * Math.abs(values[row]);
  return rows.every(isOnCurve) ? evenlySpaced(least, most, CURVE_POINTS).map((x) => ({ x, y: at(x) })) : undefined;
}

function modelLayers(prediction: Prediction, label: Value, index: number, data: Scatter): Layer[] {
  const predicted = (group: Pick<Group, 'rows'>): number[] => group.rows.filter((row) => Number.isFinite(prediction.values[row]));
  const whole = curveThrough(prediction, data, predicted(data));
  if (whole) return [{ mark: 'line', series: label, points: whole }];
  const { groups } = data.grouping;
  const curves = groups.map((group) => curveThrough(prediction, data, predicted(group)));
  if (curves.every((curve) => curve !== undefined))
    return curves.map((points, colour) => ({ mark: 'line', series: concat(label, ', ', groups[colour].label), colour, points }));
  const points = predicted(data).map((row) => ({ x: data.xs[row], y: prediction.values[row], id: data.ids[row] }));
  return [{ mark: 'mark', series: label, colour: index, points }];
}

export function modelLine(rival: Rival, index: number, data: Scatter): Overlay {
  const { table, column: measured, rows, grouping } = data;
  const prediction = predictionOf(rival, { table, measured, rows, groups: grouping.groups });
  const level = prediction.level === 'characteristic' ? text(' (characteristic)', ' (charakteristisch)') : '';
  return {
    layers: modelLayers(prediction, concat(prediction.label, level), index, data),
    notices: prediction.notices,
    methods: prediction.methods,
  };
}
