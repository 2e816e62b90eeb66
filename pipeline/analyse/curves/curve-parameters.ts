import type { Layer, Plot } from '../../core/figure.ts';
import { amount } from '../../core/format.ts';
import { info } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { emptyOutcome, type Outcome, type OutcomeColumn, type Row } from '../../core/result.ts';
import { SOURCES } from '../../core/sources.ts';
import { getColumn, type Table } from '../../core/table.ts';
import { some, symbol, text, type Value } from '../../core/text.ts';
import { CURVE_PARAMETERS, PUBLISHED_REACH, screwCurve, WERNER_CURVES } from '../../models/embedding/curve-parameters.ts';
import { embeddingStress } from '../../models/embedding/foschi.ts';
import type { Values } from '../../models/model.ts';
import { correlation, evenlySpaced, mean, standardDeviation } from '../../numerics/summary.ts';
import { keyColumns } from '../groups.ts';
import { COLUMNS, WORDS } from '../words.ts';
import { NAMES, isLength, type SeriesParameters, seriesParameters } from './series-parameters.ts';

const SCALINGS = new Map<string, Value>([
  ['raw', text('as fitted', 'wie angepasst')],
  ['strength', text('over $f_h$', 'durch $f_h$')],
  ['density', text('over\u00a0$rho$(1−$A$$d$)', 'durch\u00a0$rho$(1−$A$$d$)')],
]);

const FIT_COLUMNS: OutcomeColumn[] = [
  { name: 'w_end_min', unit: 'mm', title: text('Shortest range', 'Kürzester Bereich') },
  { name: 'w_end_mean', unit: 'mm', title: text('Mean range', 'Mittlerer Bereich') },
  { name: 'misfit_mean', unit: '%', title: text('Mean misfit', 'Mittlere Abweichung'), precision: { decimals: 1 } },
  { name: 'misfit_max', unit: '%', title: text('Largest misfit', 'Größte Abweichung'), precision: { decimals: 1 } },
];

function matrixRows({ samples }: SeriesParameters): Row[] {
  return [...samples].flatMap(([scaling, columns]) =>
    NAMES.flatMap((parameter, i) => {
      if (scaling === 'strength' && parameter === 'f_h') return [];
      const unit = scaling === 'raw' || isLength(parameter) ? (quantity(parameter)?.unit ?? null) : null;
      const correlations = NAMES.map((other, j) => [other, columns[i].length > 2 ? correlation(columns[i], columns[j]) : NaN]);
      return [
        {
          scaling,
          parameter,
          mean: mean(columns[i]),
          sd: standardDeviation(columns[i]),
          unit,
          ...Object.fromEntries(correlations),
        } as Row,
      ];
    }),
  );
}

interface CurveSet {
  set: string;
  scaling: string;
  values: Values;
}

const SETS = new Map<string, Value>([
  ['tests', text('these tests', 'diese Versuche')],
  ['werner', text('Werner, dowels', 'Werner, Stabdübel')],
  ['blass', text('Blaß et al., screws', 'Blaß et al., Schrauben')],
]);

/** The series' means beside each published set that covers its angle. */
function setsFor({ samples, wood, alpha, epsilon }: SeriesParameters): CurveSet[] {
  const named = (values: number[]): Values => Object.fromEntries(CURVE_PARAMETERS.map((name, i) => [name, values[i]]));
  const own = (scaling: string): CurveSet => ({ set: 'tests', scaling, values: named((samples.get(scaling) ?? []).map(mean)) });
  const werner =
    samples.has('density') && (alpha === 0 || alpha === 90)
      ? [own('density'), { set: 'werner', scaling: 'density', values: named(WERNER_CURVES[`${wood}-${alpha}`].mean) }]
      : [];
  const blass =
    wood === 'softwood' && alpha >= 0 && alpha <= 90
      ? [own('strength'), { set: 'blass', scaling: 'strength', values: { f_h: 1, ...screwCurve(alpha, epsilon) } }]
      : [];
  return [...werner, ...blass];
}

/** Mean parameters hold only where every curve behind them does. */
const commonRange = ({ ranges }: SeriesParameters): number => Math.min(...ranges.filter(Number.isFinite));

function curvePoints([f_h, K_1, K_2, K_3, w_s]: number[], reach: number): Layer['points'] {
  return evenlySpaced(0, reach, 101)
    .map((x) => ({ x, y: Math.min(f_h, embeddingStress(x, K_1, K_2, K_3, w_s || 0)) }))
    .filter(({ y }) => y >= 0);
}

function comparisonPlot(series: SeriesParameters): Plot {
  const raw = (series.samples.get('raw') ?? []).map(mean);
  const reach = commonRange(series);
  const published = setsFor(series)
    .filter(({ set }) => set !== 'tests')
    .map(({ set, scaling, values }): Layer => {
      const factor = scaling === 'density' ? series.scale : raw[0];
      return {
        mark: 'line',
        series: SETS.get(set),
        points: curvePoints(
          CURVE_PARAMETERS.map((name) => values[name] * (isLength(name) ? 1 : factor)),
          Math.min(reach, PUBLISHED_REACH),
        ),
      };
    });
  return {
    kind: 'plot',
    caption: text(
      'Embedding curve from the mean parameters of {group}, and the published curves scaled to this series, up to {reach}, as far as every specimen was fitted',
      'Lochleibungskurve aus den mittleren Parametern von {group} und die auf diese Serie umgerechneten veröffentlichten Kurven, bis {reach}, so weit jeder Prüfkörper angepasst wurde',
      { group: series.group.label, reach: amount(reach, 'mm') },
    ),
    x: { title: symbol('w'), unit: 'mm', zero: true },
    y: { title: symbol('sigma_h'), unit: 'N/mm²', zero: true },
    height: 180,
    layers: [{ mark: 'line', series: SETS.get('tests'), points: curvePoints(raw, reach) }, ...published],
  };
}

/** Mean, deviation and correlations of the embedding curve's parameters, in the form of Werner's Table 2.1.6. */
export function curveParameters(table: Table, by: string[], slope?: number): Outcome {
  const outcome = emptyOutcome(text('Parameters of the embedding curve', 'Parameter der Lochleibungskurve'));
  const series = seriesParameters(table, by, outcome.notices, slope);
  const keys = keyColumns(
    by.map((name) => getColumn(table, name)),
    ['scaling', 'parameter', 'mean', 'sd', 'unit', 'set', 'n', 'A', ...NAMES, ...FIT_COLUMNS.map(({ name }) => name)],
  );
  const scaling = { name: 'scaling', title: text('Scaling', 'Bezug'), labels: SCALINGS };
  const matrix: OutcomeColumn[] = [
    scaling,
    { name: 'parameter', title: 'Parameter', symbols: true },
    { name: 'mean', title: WORDS.mean, precision: { error: 'sd' } },
    { name: 'sd', title: WORDS.sd, precision: { error: 'sd' } },
    { name: 'unit', title: WORDS.unit },
    ...NAMES.map((name) => ({ name, title: symbol(name), precision: { decimals: 2 } })),
  ];
  outcome.tables.curve_statistics = {
    caption: outcome.title,
    keys: keys.columns.length + 2,
    hidden: true,
    columns: [...keys.columns, ...matrix, COLUMNS.n, { name: 'A', unit: '1/mm' }],
    rows: series.flatMap((own) =>
      matrixRows(own).map((row) => ({ ...keys.cells(own.group), ...row, n: own.group.rows.length, A: own.A })),
    ),
  };
  outcome.tables.curve_sets = {
    caption: text('Mean parameters beside the published sets', 'Mittlere Parameter neben den veröffentlichten Sätzen'),
    keys: keys.columns.length + 2,
    columns: [
      ...keys.columns,
      scaling,
      { name: 'set', title: text('Source', 'Quelle'), labels: SETS },
      ...CURVE_PARAMETERS.map((name) => ({
        name,
        unit: isLength(name) ? 'mm' : null,
        title: symbol(name),
        precision: { decimals: 3 },
      })),
    ],
    rows: series.flatMap((own) => setsFor(own).map(({ values, ...row }) => ({ ...keys.cells(own.group), ...row, ...values }))),
  };
  outcome.tables.curve_fits = {
    caption: text('Range and misfit of the fitted curves', 'Bereich und Abweichung der angepassten Kurven'),
    keys: keys.columns.length,
    columns: [...keys.columns, COLUMNS.n, ...FIT_COLUMNS],
    rows: series.map((own) => ({
      ...keys.cells(own.group),
      n: own.group.rows.length,
      w_end_min: commonRange(own),
      w_end_mean: mean(own.ranges),
      misfit_mean: mean(own.misfits),
      misfit_max: Math.max(...own.misfits),
    })),
    note: text(
      'The range ends with splitting or at the limit of the test; Werner calls that $w_max$. The misfit is the root mean square over $f_h$.',
      'Der Bereich endet mit dem Spalten oder an der Grenze des Versuchs; Werner nennt das $w_max$. Die Abweichung ist das quadratische Mittel, bezogen auf $f_h$.',
    ),
  };
  outcome.parts = series.map((own) => ({
    ...emptyOutcome(own.group.label),
    tables: {
      matrix: {
        caption: text(
          'Mean, standard deviation and correlations: {group}',
          'Mittelwert, Standardabweichung und Korrelationen: {group}',
          { group: own.group.label },
        ),
        keys: 2,
        columns: matrix,
        rows: matrixRows(own),
        note: text(
          '$n$ = {n}; $A$ = {A}. Stresses in N/mm², $rho$ in kg/m³, lengths in mm. A parameter that does not vary has no correlation.',
          '$n$ = {n}; $A$ = {A}. Spannungen in N/mm², $rho$ in kg/m³, Längen in mm. Ein Parameter ohne Streuung hat keine Korrelation.',
          { n: own.group.rows.length, A: own.A },
        ),
      },
    },
    figures: [comparisonPlot(own)],
  }));
  const undense = series.filter(({ samples }) => !samples.has('density')).map(({ group }) => group.label);
  const few = series.filter(({ group }) => group.rows.length < 3).map(({ group }) => group.label);
  if (undense.length > 0)
    outcome.notices.push(
      info(
        'no-density',
        text(
          'Normalising by density needs `rho` for every specimen: {undense}.',
          'Der Bezug auf die Rohdichte braucht `rho` für jeden Prüfkörper: {undense}.',
          { undense: some(undense) },
        ),
      ),
    );
  if (few.length > 0)
    outcome.notices.push(
      info(
        'too-few',
        text(
          'Correlations need three specimens, deviations two: {few}.',
          'Korrelationen brauchen drei Prüfkörper, Standardabweichungen zwei: {few}.',
          { few: some(few) },
        ),
      ),
    );
  outcome.findings = series.slice(0, 3).map((own) => {
    const { group, samples } = own;
    const [K_1, K_2, K_3] = [1, 2, 3].map((i) => amount(mean(samples.get('raw')?.[i] ?? []), quantity(NAMES[i])?.unit));
    return text(
      'Embedding curve of {group}: $K_1$ = {K_1}, $K_2$ = {K_2}, $K_3$ = {K_3} on average, up to {reach}.',
      'Lochleibungskurve von {group}: im Mittel $K_1$ = {K_1}, $K_2$ = {K_2}, $K_3$ = {K_3}, bis {reach}.',
      { group: group.label, K_1, K_2, K_3, reach: amount(commonRange(own), 'mm') },
    );
  });
  outcome.methods.push({
    text: text(
      "Statistics of the curve parameters are taken between specimens, never along one curve. The published sets are Werner's (1993) Tables 2.1.6, 2.1.7, 4.3.1 and 4.3.2, and Table 3-5 of Blaß and Krüger (2010), interpolated linearly in the angles.",
      'Die Kennwerte der Kurvenparameter werden zwischen den Prüfkörpern gebildet, nie entlang einer Kurve. Die veröffentlichten Sätze sind Werners (1993) Tabellen 2.1.6, 2.1.7, 4.3.1 und 4.3.2 sowie Tabelle 3-5 von Blaß und Krüger (2010), linear über die Winkel interpoliert.',
    ),
    sources: [SOURCES.werner, SOURCES.blassKrueger],
  });
  return outcome;
}
