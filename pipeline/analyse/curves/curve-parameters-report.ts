import type { Plot } from '../../core/figure.ts';
import { amount } from '../../core/format.ts';
import { info, type Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { emptyOutcome, type Method, type Outcome, type OutcomeColumn, type OutcomeTable, type Row } from '../../core/result.ts';
import { SOURCES } from '../../core/sources.ts';
import type { Column } from '../../core/table.ts';
import { concat, joined, some, symbol, text, type Value } from '../../core/text.ts';
import { CURVE_PARAMETERS } from '../../models/embedding/curve-parameters.ts';
import { keyColumns } from '../groups.ts';
import { COLUMNS, WORDS } from '../words.ts';
import { FEWEST_FOR_CORRELATION, type CurveStatistics } from './curve-statistics.ts';
import { isLength, NAMES, type SeriesParameters } from './series-parameters.ts';

type Series = SeriesParameters & CurveStatistics;
type Keys = ReturnType<typeof keyColumns>;

const TITLE = text('Parameters of the embedding curve', 'Parameter der Lochleibungskurve');
/** The first page has room for this many series. The equations of more stand together in their section. */
const MOST_FINDINGS = 3;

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

const SETS = new Map<string, Value>([
  ['tests', text('these tests', 'diese Versuche')],
  ['werner', text('Werner, dowels', 'Werner, Stabdübel')],
  ['blass', text('Blaß et al., screws', 'Blaß et al., Schrauben')],
]);

const SCALING_COLUMN = { name: 'scaling', title: text('Scaling', 'Bezug'), labels: SCALINGS };
const MATRIX_COLUMNS: OutcomeColumn[] = [
  SCALING_COLUMN,
  { name: 'parameter', title: 'Parameter', symbols: true },
  { name: 'mean', title: WORDS.mean, precision: { error: 'sd' } },
  { name: 'sd', title: WORDS.sd, precision: { error: 'sd' } },
  { name: 'unit', title: WORDS.unit },
  ...NAMES.map((name) => ({ name, title: symbol(name), precision: { decimals: 2 } })),
];

const PUBLISHED_SETS = text(
  "The published sets are Werner's (1993) Tables 2.1.6, 2.1.7, 4.3.1 and 4.3.2, and Table 3-5 of Blaß and Krüger (2010), interpolated linearly in the angles.",
  'Die veröffentlichten Sätze sind Werners (1993) Tabellen 2.1.6, 2.1.7, 4.3.1 und 4.3.2 sowie Tabelle 3-5 von Blaß und Krüger (2010), linear über die Winkel interpoliert.',
);

const METHOD: Method = {
  text: text(
    'Statistics of the curve parameters are taken between specimens, never along one curve.',
    'Die Kennwerte der Kurvenparameter werden zwischen den Prüfkörpern gebildet, nie entlang einer Kurve.',
  ),
  sources: [SOURCES.werner, SOURCES.blassKrueger],
};

function matrixRows({ statistics }: Series): Row[] {
  return statistics.map(({ correlations, ...row }) => {
    const hasUnit = row.scaling === 'raw' || isLength(row.parameter);
    return { ...row, unit: hasUnit ? (quantity(row.parameter)?.unit ?? null) : null, ...correlations };
  });
}

function statisticsTable(series: Series[], keys: Keys): OutcomeTable {
  return {
    caption: TITLE,
    keys: keys.columns.length + 2,
    detail: true,
    columns: [...keys.columns, ...MATRIX_COLUMNS, COLUMNS.n, { name: 'A', unit: '1/mm' }],
    rows: series.flatMap((own) =>
      matrixRows(own).map((row) => ({ ...keys.cells(own.group), ...row, n: own.group.rows.length, A: own.A })),
    ),
  };
}

function setsTable(series: Series[], keys: Keys): OutcomeTable {
  return {
    caption: text('Mean parameters beside the published sets', 'Mittlere Parameter neben den veröffentlichten Sätzen'),
    detail: true,
    keys: keys.columns.length + 2,
    columns: [
      ...keys.columns,
      SCALING_COLUMN,
      { name: 'set', title: text('Source', 'Quelle'), labels: SETS },
      ...CURVE_PARAMETERS.map((name) => ({
        name,
        unit: isLength(name) ? 'mm' : null,
        title: symbol(name),
        precision: { decimals: 3 },
      })),
    ],
    rows: series.flatMap((own) => own.sets.map(({ values, ...row }) => ({ ...keys.cells(own.group), ...row, ...values }))),
  };
}

function fitsTable(series: Series[], keys: Keys): OutcomeTable {
  return {
    caption: text('Range and misfit of the fitted curves', 'Bereich und Abweichung der angepassten Kurven'),
    keys: keys.columns.length,
    columns: [...keys.columns, COLUMNS.n, ...FIT_COLUMNS],

    rows: series.map(({ group, fits }) => ({ ...keys.cells(group), n: group.rows.length, ...fits })),
    note: text(
      'The range ends at $w_end$, with splitting or at the limit of the test. The misfit is the root mean square over $f_h$.',
      'Der Bereich endet bei $w_end$, mit dem Spalten oder an der Grenze des Versuchs. Die Abweichung ist das quadratische Mittel, bezogen auf $f_h$.',
    ),
  };
}

function parameterLegend(series: Series[]): Value {
  // In a table of Werner's form, which has no misfits, w_max is the end of the range and not the embedment at the peak.
  const names = series.some(({ fits }) => Number.isNaN(fits.misfit_mean)) ? CURVE_PARAMETERS : NAMES;
  const entries = names.map((name) => concat(symbol(name), ': ', quantity(name)?.title ?? ''));
  return concat(joined(entries, '; '), '.');
}

function meansTable(series: Series[], keys: Keys): OutcomeTable {
  const statistics = new Map<string, Value>([
    ['mean', WORDS.mean],
    ['sd', WORDS.sd],
  ]);
  const rowOf = (own: Series, statistic: 'mean' | 'sd'): Row => ({
    ...keys.cells(own.group),
    statistic,
    n: own.group.rows.length,
    ...Object.fromEntries(
      own.statistics.filter(({ scaling }) => scaling === 'raw').map((row) => [row.parameter, row[statistic]]),
    ),
  });
  return {
    caption: text('Mean and standard deviation of the curve parameters', 'Mittelwert und Standardabweichung der Kurvenparameter'),
    keys: keys.columns.length + 1,
    columns: [
      ...keys.columns,
      { name: 'statistic', title: text('Statistic', 'Kennwert'), labels: statistics },
      COLUMNS.n,
      ...NAMES.map((name) => ({ name, unit: quantity(name)?.unit, title: symbol(name) })),
    ],
    rows: series.flatMap((own) => [rowOf(own, 'mean'), ...(own.group.rows.length > 1 ? [rowOf(own, 'sd')] : [])]),
    note: parameterLegend(series),
  };
}

const AXES = { x: { title: symbol('w'), unit: 'mm', zero: true }, y: { title: symbol('sigma_h'), unit: 'N/mm²', zero: true } };

function meansPlot(series: Series[]): Plot {
  return {
    kind: 'plot',
    caption: text(
      'Embedding curves from the mean parameters, as far as every specimen of the series was fitted',
      'Lochleibungskurven aus den mittleren Parametern, so weit jeder Prüfkörper der Serie angepasst wurde',
    ),
    ...AXES,
    layers: series.flatMap(({ group, curves }) =>
      curves.filter(({ set }) => set === 'tests').map(({ points }) => ({ mark: 'curve' as const, series: group.label, points })),
    ),
  };
}

function comparisonPlot(series: Series): Plot {
  return {
    kind: 'plot',
    key: true,
    caption: text(
      'Embedding curve from the mean parameters of {group}, and the published curves scaled to this series, up to {reach}, as far as every specimen was fitted',
      'Lochleibungskurve aus den mittleren Parametern von {group} und die auf diese Serie umgerechneten veröffentlichten Kurven, bis {reach}, so weit jeder Prüfkörper angepasst wurde',
      { group: series.group.label, reach: amount(series.fits.w_end_min, 'mm') },
    ),
    ...AXES,
    height: 180,
    detail: true,
    layers: series.curves.map(({ set, points }) => ({ mark: 'line', series: SETS.get(set), points })),
  };
}

function gapNotices(series: Series[]): Notice[] {
  const withoutDensity = series.filter(({ samples }) => !samples.has('density')).map(({ group }) => group.label);
  const few = series.filter(({ group }) => group.rows.length < FEWEST_FOR_CORRELATION).map(({ group }) => group.label);
  const notices: Notice[] = [];
  if (withoutDensity.length > 0)
    notices.push(
      info(
        'no-density',
        text(
          'Normalising by density needs `rho` for every specimen: {withoutDensity}.',
          'Der Bezug auf die Rohdichte braucht `rho` für jeden Prüfkörper: {withoutDensity}.',
          { withoutDensity: some(withoutDensity) },
        ),
      ),
    );
  if (few.length > 0)
    notices.push(
      info(
        'too-few',
        text(
          'Correlations need three specimens, deviations two: {few}.',
          'Korrelationen brauchen drei Prüfkörper, Standardabweichungen zwei: {few}.',
          { few: some(few) },
        ),
      ),
    );
  return notices;
}

function curveEquation({ means }: Series): Value {
  const [f_h, K_1, K_2, K_3, w_s] = (['f_h', 'K_1', 'K_2', 'K_3', 'w_s'] as const).map((name) => means[NAMES.indexOf(name)]);
  const signed = (value: number): Value => concat(value < 0 ? '− ' : '+ ', amount(Math.abs(value)));
  const equation = '$sigma_h$ = ({K_2} {K_3} · {w}) · (1 − exp(−{K_1} · {w} / {K_2})) ≤ {f_h}';
  return text(equation, equation, {
    f_h: amount(f_h),
    K_1: amount(K_1),
    K_2: amount(K_2),
    K_3: signed(K_3),
    w: w_s === 0 ? symbol('w') : concat('(', symbol('w'), w_s < 0 ? ' + ' : ' − ', { amount: Math.abs(w_s), decimals: 2 }, ')'),
  });
}

function seriesFinding(series: Series): Value {
  return text(
    'Embedding curve of {group}, up to {reach}: {equation} (in N/mm², $w$ in mm).',
    'Lochleibungskurve von {group}, bis {reach}: {equation} (in N/mm², $w$ in mm).',
    { group: series.group.label, equation: curveEquation(series), reach: amount(series.fits.w_end_min, 'mm') },
  );
}

/** `assumed` concerns only what is printed on request, and stands beside it. */
export function reportCurveParameters(series: Series[], by: Column[], assumed: Value[]): Outcome {
  const taken = [
    'scaling',
    'parameter',
    'mean',
    'sd',
    'unit',
    'set',
    'statistic',
    'n',
    'A',
    ...NAMES,
    ...FIT_COLUMNS.map(({ name }) => name),
  ];
  const keys = keyColumns(by, taken);
  return {
    ...emptyOutcome(TITLE),
    tables: {
      curve_means: meansTable(series, keys),
      curve_statistics: { ...statisticsTable(series, keys), note: assumed.at(0) },
      curve_sets: { ...setsTable(series, keys), note: joined([PUBLISHED_SETS, ...assumed], ' ') },
      curve_fits: fitsTable(series, keys),
    },
    figures: [
      meansPlot(series),
      ...series.map(comparisonPlot).map((plot) => ({ ...plot, caption: joined([plot.caption, ...assumed], '. ') })),
    ],
    notices: gapNotices(series),
    [series.length <= MOST_FINDINGS ? 'findings' : 'remarks']: series.map(seriesFinding),
    methods: [METHOD],
  };
}
