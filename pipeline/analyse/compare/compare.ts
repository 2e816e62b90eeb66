import { matches, type Filter } from '../../core/filter.ts';
import { percent } from '../../core/format.ts';
import { InputError, warning } from '../../core/notice.ts';
import { emptyOutcome, extend, type Outcome, type OutcomeColumn, type Row } from '../../core/result.ts';
import { getColumn, idsOf, numbersOf, shortName, type Table } from '../../core/table.ts';
import { some, text, type Value } from '../../core/text.ts';
import { extent, mean, standardDeviation } from '../../numerics/summary.ts';
import { withoutRepeats } from '../model-notes.ts';
import { characteristicMethod, characteristicValue } from '../describe/characteristic.ts';
import { completeRows, controlNotices, groupNamed, groupRows, keyColumns, valuesOf } from '../groups.ts';
import { pointLayers, testAgainstModel } from '../plots.ts';
import { COLUMNS, WORDS } from '../words.ts';
import { designValues, type DesignOptions } from './design-values.ts';
import { predictionOf, withAuthors, type Prediction, type Rival } from './predict.ts';

export interface CompareOptions {
  compare: string;
  with: Rival[];
  by?: string[];
  /** Makes it a comparison of gains over this group. */
  control?: string | number;
  design?: DesignOptions;
  censored?: Filter;
}

export interface Comparison extends Prediction {
  /** The rows that have both a test value and a positive prediction. */
  rows: number[];
  ratios: Float64Array;
}

const LEVELS = new Map<string, Value>([
  ['mean', text('mean', 'Mittelwert')],
  ['characteristic', text('characteristic', 'charakteristisch')],
  ['design', text('design', 'Bemessung')],
]);

const fractileOf = (values: number[]): number => characteristicValue(values, { method: 'lognormal' }).value;

function summaryOf({ name, level, rows, ratios }: Comparison): Row & Record<'n' | 'mean' | 'cov' | 'characteristic', number> {
  const sample = valuesOf({ rows }, ratios);
  const [min, max] = extent(sample);
  return {
    model: name,
    level,
    n: sample.length,
    mean: mean(sample),
    cov: standardDeviation(sample) / mean(sample),
    min,
    max,
    characteristic: fractileOf(sample),
  };
}

function finding(comparison: Comparison, name: Value): Value {
  const summary = summaryOf(comparison);
  const values = {
    name,
    model: comparison.label,
    n: summary.n,
    mean: { amount: summary.mean, decimals: 2 },
    cov: percent(summary.cov),
    fractile: { amount: summary.characteristic, decimals: 2 },
  };
  return comparison.level === 'mean'
    ? text(
        'Measured {name} is on average {mean} times the prediction of {model} (CoV {cov}, $n$ = {n}).',
        'Die Messwerte von {name} betragen im Mittel das {mean}-Fache der Vorhersage von {model} (Variationskoeffizient {cov}, $n$ = {n}).',
        values,
      )
    : text(
        '{model} is meant as a lower fractile, so it is compared with the characteristic test value of {name}, which is {fractile} times as high ($n$ = {n}).',
        '{model} ist als unteres Quantil gemeint und wird daher mit dem charakteristischen Versuchswert von {name} verglichen; dieser beträgt das {fractile}-Fache ($n$ = {n}).',
        values,
      );
}

export function compare(table: Table, options: CompareOptions): Outcome {
  const measured = getColumn(table, options.compare);
  const [name, tests, ids] = [shortName(measured), numbersOf(table, measured), idsOf(table)];
  const complete = completeRows(table, [{ name, values: tests }]);
  const grouping = groupRows(table, options.by ?? [], complete.rows);
  const control = options.control === undefined ? undefined : groupNamed(grouping.groups, options.control);
  const reference = control && mean(valuesOf(control, tests));
  const groups = grouping.groups.filter((group) => group !== control);
  const rows = groups.flatMap((group) => group.rows);
  const outcome = emptyOutcome(text('{name}: tests against models', '{name}: Versuche und Modelle', { name }));
  outcome.notices.push(...complete.notices, ...grouping.notices, ...controlNotices(grouping.groups, control));

  const comparisons = withAuthors(options.with).map((rival): Comparison => {
    const prediction = predictionOf(rival, { table, measured, rows, groups, reference });
    const unusable = rows
      .filter((row) => prediction.values[row] <= 0 || prediction.values[row] === Infinity)
      .map((row) => ids[row]);
    if (unusable.length > 0) {
      outcome.notices.push(
        warning(
          'no-ratio',
          text(
            '{model} gives no positive value, so there is no ratio for {ids}.',
            '{model} liefert keinen positiven Wert, daher fehlt das Verhältnis für {ids}.',
            { model: prediction.label, ids: some(unusable) },
          ),
        ),
      );
    }
    const usable = rows.filter((row) => prediction.values[row] > 0 && prediction.values[row] < Infinity);
    if (usable.length === 0)
      throw new InputError(
        'no-prediction',
        text(
          '{model} gives a value for none of the specimens. Check its inputs.',
          '{model} liefert für keinen Prüfkörper einen Wert. Die Eingangsgrößen prüfen.',
          { model: prediction.label },
        ),
      );
    return { ...prediction, rows: usable, ratios: tests.map((value, row) => value / prediction.values[row]) };
  });
  const within = ({ rows: own }: Comparison): typeof groups => {
    const usable = new Set(own);
    return groups
      .map((group) => ({ ...group, rows: group.rows.filter((row) => usable.has(row)) }))
      .filter((group) => group.rows.length > 0);
  };

  const { unit } = measured;
  const model = { ...COLUMNS.model, labels: new Map(comparisons.map((comparison) => [comparison.name, comparison.label])) };
  const ratio = { precision: { decimals: 2 } };
  const pair: OutcomeColumn[] = [
    { name: 'test', unit, title: WORDS.test },
    { name: 'predicted', unit, title: text('Predicted', 'Vorhersage'), precision: { like: 'test' } },
    { name: 'ratio', title: WORDS.ratio, ...ratio },
  ];
  const gains: OutcomeColumn[] = control
    ? [
        { name: 'gain', title: text('Gain in test', 'Steigerung im Versuch'), precision: 'percent' },
        { name: 'gain_predicted', title: text('Gain predicted', 'Steigerung vorhergesagt'), precision: 'percent' },
      ]
    : [];
  const keys = keyColumns(grouping.columns, ['model', 'n', ...[...pair, ...gains].map((column) => column.name)]);
  const hasFractiles = comparisons.some(({ level }) => level !== 'mean');
  outcome.tables = {
    summary: {
      caption: text('Ratio of test to model for {name}', 'Verhältnis von Versuch zu Modell für {name}', { name }),
      keys: 1,
      columns: [
        model,
        { name: 'level', title: text('Level', 'Niveau'), labels: LEVELS },
        COLUMNS.n,
        { name: 'mean', title: WORDS.mean, ...ratio },
        COLUMNS.cov,
        { name: 'min', title: WORDS.min, ...ratio },
        { name: 'max', title: WORDS.max, ...ratio },
        { name: 'characteristic', title: WORDS.characteristic, ...ratio, hidden: !hasFractiles },
      ],
      rows: comparisons.map(summaryOf),
      note: hasFractiles
        ? text(
            'Judge a mean-level model by the mean ratio, any other by the characteristic ratio.',
            'Ein Modell auf Mittelwertniveau ist am mittleren Verhältnis zu messen, jedes andere am charakteristischen.',
          )
        : undefined,
    },
    groups: {
      caption: text('Test and model by series', 'Versuch und Modell je Serie'),
      keys: 1 + keys.columns.length,
      detail: groups.length < 2 || (!control && groups.length * comparisons.length > 16),
      columns: [model, ...keys.columns, COLUMNS.n, ...pair, ...gains],
      rows: comparisons.flatMap((comparison) =>
        within(comparison).map((group) => {
          const level = comparison.level === 'mean' ? mean : fractileOf;
          const [test, predicted] = [level(valuesOf(group, tests)), mean(valuesOf(group, comparison.values))];
          const over = reference ?? NaN;
          return {
            model: comparison.name,
            ...keys.cells(group),
            n: group.rows.length,
            test,
            predicted,
            ratio: test / predicted,
            gain: test / over - 1,
            gain_predicted: predicted / over - 1,
          };
        }),
      ),
      note: hasFractiles
        ? text(
            'The test value is the mean for a mean-level model, else the characteristic value.',
            'Der Versuchswert ist bei Mittelwertmodellen der Mittelwert, sonst der charakteristische Wert.',
          )
        : undefined,
    },
    ratios: {
      caption: text('Test and model by specimen', 'Versuch und Modell je Prüfkörper'),
      keys: 2,
      detail: true,
      columns: [model, COLUMNS.id, ...pair],
      rows: comparisons.flatMap(({ name: own, rows: usable, values, ratios }) =>
        usable.map((row) => ({ model: own, id: ids[row], test: tests[row], predicted: values[row], ratio: ratios[row] })),
      ),
    },
  };
  const censored = options.censored ? matches(table, options.censored) : [];
  const bounds = rows.filter((row) => censored[row]).map((row) => ids[row]);
  if (bounds.length > 0) {
    outcome.notices.push(
      warning(
        'censored',
        text(
          'These specimens failed in another way, so their ratios are lower bounds: {ids}.',
          'Diese Prüfkörper versagten auf andere Weise; ihre Verhältnisse sind untere Schranken: {ids}.',
          { ids: some(bounds) },
        ),
      ),
    );
  }
  const predictedGain = text(
    'A predicted gain is applied to the measured mean of the control group.',
    'Eine vorhergesagte Steigerung wird auf den gemessenen Mittelwert der Kontrollgruppe angewandt.',
  );
  extend(outcome, {
    notices: withoutRepeats(comparisons.flatMap(({ notices }) => notices)),
    findings: comparisons.map((comparison) => finding(comparison, name)),
    figures: comparisons.map((comparison) =>
      testAgainstModel(
        text('{name}: tests against {model}', '{name}: Versuche über {model}', { name, model: comparison.label }),
        name,
        unit,
        pointLayers(within(comparison), (row) => ({ x: comparison.values[row], y: tests[row], id: ids[row] })),
      ),
    ),
    methods: [
      ...comparisons.flatMap(({ methods }) => methods),
      ...(hasFractiles ? characteristicMethod({ method: 'lognormal' }) : []),
      ...(control ? [{ text: predictedGain }] : []),
    ],
  });
  if (options.design) extend(outcome, designValues(comparisons, tests, options.design));
  return outcome;
}
