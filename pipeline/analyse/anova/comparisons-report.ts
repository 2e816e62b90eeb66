import { amount, percent } from '../../core/format.ts';
import { qualifying, warning, type Notice } from '../../core/notice.ts';
import type { OutcomeTable } from '../../core/result.ts';
import { shortName, type Column } from '../../core/table.ts';
import { concat, some, text, type Text, type Value } from '../../core/text.ts';
import { valuesOf, type Group } from '../groups.ts';
import type { Section } from '../sections.ts';
import { COLUMNS, WORDS } from '../words.ts';
import type { GroupDifference, ComparisonMethod } from './comparisons.ts';
import { mean } from '../../numerics/summary.ts';

interface Setup {
  response: Column;
  values: ArrayLike<number>;
  alpha: number;
  control?: Group;
  adjusted: boolean;
  detail: boolean;
}

const NAMES: Record<ComparisonMethod, Value> = {
  tukey: 'Tukey-Kramer',
  dunnett: 'Dunnett',
  'games-howell': 'Games-Howell',
  pairwise: text('pairwise, uncorrected', 'paarweise, unkorrigiert'),
};

const METHODS: Record<ComparisonMethod, Text> = {
  tukey: text(
    'Tukey-Kramer comparisons hold the significance level over all pairs of groups, with their pooled scatter.',
    'Die Vergleiche nach Tukey-Kramer halten das Signifikanzniveau über alle Gruppenpaare ein, mit der gemeinsamen Streuung.',
  ),
  dunnett: text(
    "Dunnett's two-sided comparisons hold the significance level over all comparisons with the control, with the pooled scatter.",
    'Die zweiseitigen Vergleiche nach Dunnett halten das Signifikanzniveau über alle Vergleiche mit der Kontrollgruppe ein, mit der gemeinsamen Streuung.',
  ),
  'games-howell': text(
    "Games-Howell comparisons hold the significance level over all pairs, with each group's own scatter.",
    'Die Vergleiche nach Games-Howell halten das Signifikanzniveau über alle Paare ein, mit der eigenen Streuung jeder Gruppe.',
  ),
  pairwise: text(
    'A pairwise comparison is an ANOVA of just two groups. It is not corrected for the number of comparisons and so finds differences too readily.',
    'Ein paarweiser Vergleich ist eine Varianzanalyse nur zweier Gruppen. Er ist nicht um die Zahl der Vergleiche korrigiert und findet Unterschiede daher zu leicht.',
  ),
};

/** In per cent of B's mean; in the unit where that mean is not positive, or not the one that was compared. */
function sizeOf({ b, difference }: GroupDifference, { values, adjusted, response }: Setup): Value {
  const base = mean(valuesOf(b, values));
  return concat(
    difference > 0 ? '+' : '',
    adjusted || base <= 0 ? amount(difference, response.unit) : percent(difference / base, 1),
  );
}

function listed(label: Text, comparisons: GroupDifference[], setup: Setup): Value {
  const cited = comparisons.map((comparison) => concat(comparison.a.label, ' (', sizeOf(comparison, setup), ')'));
  return comparisons.length > 0 ? concat(label, some(cited), '.') : '';
}

function verdictLists(tested: GroupDifference[], setup: Setup): Value[] {
  const { alpha } = setup;
  const higher = tested.filter(({ p, difference }) => p < alpha && difference > 0);
  const lower = tested.filter(({ p, difference }) => p < alpha && difference < 0);
  const alike = tested.filter(({ p }) => p >= alpha);
  return [
    listed(text(' Significantly higher: ', ' Signifikant höher: '), higher, setup),
    listed(text(' Significantly lower: ', ' Signifikant niedriger: '), lower, setup),
    listed(text(' No significant difference: ', ' Kein signifikanter Unterschied: '), alike, setup),
  ];
}

/** By the first method only. */
function finding(all: GroupDifference[], setup: Setup): Value[] {
  const { response, alpha, control, detail, adjusted } = setup;
  const tested = all.filter(({ method, p }) => method === all[0].method && !Number.isNaN(p));
  if (tested.length === 0 || detail || (tested.length === 1 && !control)) return [];
  const method = NAMES[all[0].method];
  const name = concat(shortName(response), adjusted ? text(' at equal covariates', ' bei gleichen Kovariaten') : '');
  if (control) {
    const heading = text('{name} against {control} ({method}).', '{name} gegenüber {control} ({method}).', {
      name,
      control: control.label,
      method,
    });
    return [concat(heading, ...verdictLists(tested, setup))];
  }
  const count = tested.filter(({ p }) => p < alpha).length;
  return [
    text(
      '{count} of {n} pairs of groups differ significantly in {name} ({method}).',
      '{count} von {n} Gruppenpaaren unterscheiden sich in {name} signifikant ({method}).',
      { count, n: tested.length, name, method },
    ),
  ];
}

function untestedNotices(comparisons: GroupDifference[]): Notice[] {
  const untested = comparisons.filter(({ p }) => Number.isNaN(p)).map(({ a, b }) => concat(a.label, ' − ', b.label));
  const noScatter = text(
    'Without scatter in their groups, these differences cannot be tested: {pairs}.',
    'Ohne Streuung in ihren Gruppen lassen sich diese Differenzen nicht prüfen: {pairs}.',
    { pairs: some(untested, 4) },
  );
  return untested.length > 0 ? [qualifying(warning('not-compared', noScatter))] : [];
}

function intervalNote(setup: Setup): Value {
  const limits = text(
    'The limits are those of the {level} confidence interval.',
    'Die Grenzen sind die des Vertrauensbereichs von {level}.',
    { level: percent(1 - setup.alpha, setup.alpha < 0.01 ? 1 : 0) },
  );
  const adjusted = text(
    ' Means are adjusted to equal covariates, which makes the correction for many comparisons approximate.',
    ' Die Mittelwerte sind auf gleiche Kovariaten umgerechnet; die Korrektur für mehrere Vergleiche gilt dann näherungsweise.',
  );
  return concat(limits, setup.adjusted ? adjusted : '');
}

function differenceTable(comparisons: GroupDifference[], setup: Setup): OutcomeTable {
  const { unit } = setup.response;
  const labels = new Map(comparisons.flatMap(({ a, b }) => [a, b]).map((group) => [group.key, group.label]));
  const limit = { unit, precision: { like: 'difference' } };
  return {
    caption: text('Differences in {name} between groups, A minus B', 'Unterschiede von {name} zwischen den Gruppen, A minus B', {
      name: shortName(setup.response),
    }),
    keys: 3,
    detail: setup.detail || comparisons.length === 0,
    columns: [
      { name: 'a', title: 'A', labels },
      { name: 'b', title: 'B', labels },
      { name: 'method', title: text('Method', 'Verfahren'), labels: new Map(Object.entries(NAMES)) },
      { name: 'difference', unit, title: WORDS.difference },
      { name: 'lower', title: WORDS.lower, ...limit },
      { name: 'upper', title: WORDS.upper, ...limit },
      COLUMNS.p,
    ],
    rows: comparisons.map((comparison) => ({ ...comparison, a: comparison.a.key, b: comparison.b.key })),
    note: intervalNote(setup),
  };
}

export function reportComparisons(comparisons: GroupDifference[], setup: Setup): Section {
  return {
    tables: { comparisons: differenceTable(comparisons, setup) },
    notices: untestedNotices(comparisons),
    findings: finding(comparisons, setup),
    methods: setup.detail
      ? []
      : [...new Set(comparisons.map(({ method }) => method))].map((method) => ({ text: METHODS[method] })),
  };
}
