import { matches, type Filter } from '../core/filter.ts';
import { amount } from '../core/format.ts';
import { warning } from '../core/notice.ts';
import { emptyOutcome, extend, type Outcome } from '../core/result.ts';
import { getColumn, idsOf, numbersIn, numbersOf, shortName, type Table } from '../core/table.ts';
import { some, symbol, text } from '../core/text.ts';
import { tCritical, tTwoSided } from '../numerics/distributions.ts';
import { extent, mean, standardDeviation } from '../numerics/summary.ts';
import { checkNormality, checkSize, reportChecks } from './checks.ts';
import { completeRows, groupRows, keyColumns, valuesOf } from './groups.ts';
import { pointLayers, testAgainstModel } from './plots.ts';
import { COLUMNS, pValue, WORDS } from './words.ts';

export interface PairedOptions {
  /** The later value, such as the strength after repair. */
  paired: string;
  /** The earlier value of the same specimen. */
  against: string;
  by?: string[];
  censored?: Filter;
}

/** The paired t-test: each specimen is its own control. */
export function paired(table: Table, options: PairedOptions): Outcome {
  const [later, earlier] = [getColumn(table, options.paired), getColumn(table, options.against)];
  const { unit } = later;
  const [after, before] = [numbersOf(table, later), numbersIn(table, earlier, unit)];
  const names = { later: shortName(later), earlier: shortName(earlier) };
  const complete = completeRows(table, [
    { name: names.later, values: after },
    { name: names.earlier, values: before },
  ]);
  const grouping = groupRows(table, options.by ?? [], complete.rows);
  const differences = after.map((value, row) => value - before[row]);
  const tests = grouping.groups.map((group) => {
    const sample = valuesOf(group, differences);
    const [n, difference, sd] = [sample.length, mean(sample), standardDeviation(sample)];
    // Equal differences of decimal numbers differ in their last bits.
    const se = sd > 1e-12 * extent(valuesOf(group, after).map(Math.abs))[1] ? sd / Math.sqrt(n) : NaN;
    const margin = tCritical(0.025, n - 1) * se;
    return {
      group,
      n,
      difference,
      sd,
      lower: difference - margin,
      upper: difference + margin,
      t: difference / se,
      df: n - 1,
      p: tTwoSided(difference / se, n - 1),
    };
  });

  const outcome = emptyOutcome(
    text('{later} against {earlier}, specimen by specimen', '{later} gegenüber {earlier}, Prüfkörper für Prüfkörper', names),
  );
  const like = { unit, precision: { like: 'sd' } };
  const keys = keyColumns(grouping.columns, Object.keys(tests[0] ?? {}));
  outcome.tables.paired = {
    caption: text('Paired t-test of {later} less {earlier}', 'Gepaarter t-Test von {later} abzüglich {earlier}', names),
    keys: keys.columns.length,
    columns: [
      ...keys.columns,
      COLUMNS.n,
      { name: 'difference', title: WORDS.difference, ...like },
      { name: 'sd', unit, title: WORDS.sd, precision: 'scatter' },
      { name: 'lower', title: WORDS.lower, ...like },
      { name: 'upper', title: WORDS.upper, ...like },
      { name: 't', title: symbol('t'), precision: { decimals: 2 } },
      COLUMNS.df,
      COLUMNS.p,
    ],
    rows: tests.map(({ group, ...test }) => ({ ...keys.cells(group), ...test })),
    note: WORDS.confidence,
  };
  const ids = idsOf(table);
  const plot = testAgainstModel(
    outcome.title,
    '',
    unit,
    pointLayers(grouping.groups, (row) => ({ x: before[row], y: after[row], id: ids[row] })),
  );
  const untested = tests.filter(({ p }) => Number.isNaN(p)).map(({ group }) => group.label);
  const censored = options.censored ? matches(table, options.censored) : [];
  const bounds = complete.rows.filter((row) => censored[row]).map((row) => ids[row]);
  extend(outcome, {
    notices: [
      ...complete.notices,
      ...grouping.notices,
      ...(untested.length > 0
        ? [
            warning(
              'no-scatter',
              text(
                'The test needs two or more pairs whose differences scatter: {untested}.',
                'Der Test braucht mindestens zwei Paare mit streuenden Differenzen: {untested}.',
                { untested },
              ),
            ),
          ]
        : []),
      ...(bounds.length > 0
        ? [
            warning(
              'censored',
              text(
                'These specimens failed in another way, so their values are lower bounds: {ids}.',
                'Diese Prüfkörper versagten auf andere Weise; ihre Werte sind untere Schranken: {ids}.',
                { ids: some(bounds) },
              ),
            ),
          ]
        : []),
    ],
    findings: tests
      .filter(({ p }) => !Number.isNaN(p))
      .map(({ group, difference, p, n }) =>
        text(
          'For {group}, {later} differs from {earlier} by {difference} on average, which is {verdict} ({p}, $n$ = {n}).',
          'Für {group} weicht {later} im Mittel um {difference} von {earlier} ab; das ist {verdict} ({p}, $n$ = {n}).',
          {
            ...names,
            group: group.label,
            difference: amount(difference, unit, 2),
            p: pValue(p),
            n,
            verdict: p < 0.05 ? text('significant', 'signifikant') : text('not significant', 'nicht signifikant'),
          },
        ),
      ),
    figures: [{ ...plot, x: { title: names.earlier, unit }, y: { title: names.later, unit } }],
    methods: [
      {
        text: text(
          "The paired t-test takes each specimen's own difference, and is two-sided at the 5 % level.",
          'Der gepaarte t-Test verwendet die Differenz jedes einzelnen Prüfkörpers und ist zweiseitig auf dem 5-%-Niveau.',
        ),
      },
    ],
  });
  extend(
    outcome,
    reportChecks(
      grouping.groups.flatMap((group) => [checkSize(group), checkNormality(valuesOf(group, differences), group)]),
      WORDS.difference,
    ),
  );
  return outcome;
}
