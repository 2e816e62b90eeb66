import type { Plot } from '../core/figure.ts';
import { amount } from '../core/format.ts';
import { qualifying, warning, type Notice } from '../core/notice.ts';
import type { Outcome, OutcomeTable } from '../core/result.ts';
import { symbol, text, type Value } from '../core/text.ts';
import { reportChecks } from './checks-report.ts';
import { keyColumns, type Grouping } from './groups.ts';
import type { PairedResult } from './paired-t-test.ts';
import { pointLayers, testAgainstModel } from './plots.ts';
import { outcomeFrom } from './sections.ts';
import { SIGNIFICANCE } from './significance.ts';
import { COLUMNS, pValue, WORDS } from './words.ts';

interface Setup {
  names: { later: Value; earlier: Value };
  unit: string | null;
  after: ArrayLike<number>;
  before: ArrayLike<number>;
  ids: string[];
  grouping: Grouping;
  inputNotices: Notice[];
  boundNotices: Notice[];
}

type Tests = PairedResult['tests'];

const METHOD = text(
  "The paired t-test takes each specimen's own difference, and is two-sided at the 5 % level.",
  'Der gepaarte t-Test verwendet die Differenz jedes einzelnen Prüfkörpers und ist zweiseitig auf dem 5-%-Niveau.',
);

function testTable(tests: Tests, { names, unit, grouping }: Setup): OutcomeTable {
  const like = { unit, precision: { like: 'sd' } };
  const keys = keyColumns(grouping.columns, Object.keys(tests[0] ?? {}));
  return {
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
}

function finding({ group, difference, p, n }: Tests[number], { names, unit }: Setup): Value {
  const verdict = p < SIGNIFICANCE ? text('significant', 'signifikant') : text('not significant', 'nicht signifikant');
  return text(
    'For {group}, {later} differs from {earlier} by {difference} on average, which is {verdict} ({p}, $n$ = {n}).',
    'Für {group} weicht {later} im Mittel um {difference} von {earlier} ab; das ist {verdict} ({p}, $n$ = {n}).',
    { ...names, group: group.label, difference: amount(difference, unit, 2), p: pValue(p), n, verdict },
  );
}

function untestedNotices(tests: Tests): Notice[] {
  const untested = tests.filter(({ p }) => Number.isNaN(p)).map(({ group }) => group.label);
  const message = text(
    'The test needs two or more pairs whose differences scatter: {untested}.',
    'Der Test braucht mindestens zwei Paare mit streuenden Differenzen: {untested}.',
    { untested },
  );
  return untested.length > 0 ? [qualifying(warning('no-scatter', message))] : [];
}

function pairsPlot(caption: Value, { names, unit, after, before, ids, grouping }: Setup): Plot {
  const layers = pointLayers(grouping.groups, (row) => ({ x: before[row], y: after[row], id: ids[row] }));
  return { ...testAgainstModel(caption, '', unit, layers), x: { title: names.earlier, unit }, y: { title: names.later, unit } };
}

export function reportPaired({ tests, checks }: PairedResult, setup: Setup): Outcome {
  const title = text(
    '{later} against {earlier}, specimen by specimen',
    '{later} gegenüber {earlier}, Prüfkörper für Prüfkörper',
    setup.names,
  );
  return outcomeFrom(title, [
    {
      tables: { paired: testTable(tests, setup) },
      notices: [...setup.inputNotices, ...untestedNotices(tests), ...setup.boundNotices],
      findings: tests.filter(({ p }) => !Number.isNaN(p)).map((test) => finding(test, setup)),
      figures: [pairsPlot(title, setup)],
      methods: [{ text: METHOD }],
    },
    reportChecks(checks, WORDS.difference, setup.ids),
  ]);
}
