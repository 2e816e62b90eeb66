import { percent } from '../../core/format.ts';
import { warning } from '../../core/notice.ts';
import type { Outcome } from '../../core/result.ts';
import { shortName, type Column } from '../../core/table.ts';
import { concat, some, text, type Text, type Value } from '../../core/text.ts';
import type { Group } from '../groups.ts';
import { COLUMNS, WORDS } from '../words.ts';
import type { Comparison, ComparisonMethod } from './comparisons.ts';

interface Setup {
  response: Column;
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

function finding(all: Comparison[], { response, alpha, control, detail, adjusted }: Setup): Value[] {
  const tested = all.filter(({ method, p }) => method === all[0].method && !Number.isNaN(p));
  if (tested.length === 0 || detail || (tested.length === 1 && !control)) return [];
  const found = tested.filter(({ p }) => p < alpha);
  const method = NAMES[all[0].method];
  const name = concat(shortName(response), adjusted ? text(' at equal covariates', ' bei gleichen Kovariaten') : '');
  if (!control) {
    return [
      text(
        '{count} of {n} pairs of groups differ significantly in {name} ({method}).',
        '{count} von {n} Gruppenpaaren unterscheiden sich in {name} signifikant ({method}).',
        { count: found.length, n: tested.length, name, method },
      ),
    ];
  }
  const listed = (comparisons: Comparison[], label: Text): Value =>
    comparisons.length > 0 ? concat(label, some(comparisons.map(({ a }) => a.label)), '.') : '';
  return [
    concat(
      text('{name} against {control} ({method}).', '{name} gegenüber {control} ({method}).', {
        name,
        control: control.label,
        method,
      }),
      listed(
        found.filter(({ difference }) => difference > 0),
        text(' Significantly higher: ', ' Signifikant höher: '),
      ),
      listed(
        found.filter(({ difference }) => difference < 0),
        text(' Significantly lower: ', ' Signifikant niedriger: '),
      ),
      listed(
        tested.filter(({ p }) => p >= alpha),
        text(' No significant difference: ', ' Kein signifikanter Unterschied: '),
      ),
    ),
  ];
}

export function reportComparisons(comparisons: Comparison[], setup: Setup): Partial<Outcome> {
  const { unit } = setup.response;
  const labels = new Map(comparisons.flatMap(({ a, b }) => [a, b]).map((group) => [group.key, group.label]));
  const limit = { unit, precision: { like: 'difference' } };
  const untested = comparisons.filter(({ p }) => Number.isNaN(p)).map(({ a, b }) => concat(a.label, ' − ', b.label));
  const noScatter = text(
    'Without scatter in their groups, these differences cannot be tested: {pairs}.',
    'Ohne Streuung in ihren Gruppen lassen sich diese Differenzen nicht prüfen: {pairs}.',
    { pairs: some(untested, 4) },
  );
  const adjusted = text(
    ' Means are adjusted to equal covariates, which makes the correction for many comparisons approximate.',
    ' Die Mittelwerte sind auf gleiche Kovariaten umgerechnet; die Korrektur für mehrere Vergleiche gilt dann näherungsweise.',
  );
  return {
    tables: {
      comparisons: {
        caption: text(
          'Differences in {name} between groups, A less B',
          'Unterschiede von {name} zwischen den Gruppen, A abzüglich B',
          { name: shortName(setup.response) },
        ),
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
        note: concat(
          text(
            'The limits are those of the {level} confidence interval.',
            'Die Grenzen sind die des Vertrauensbereichs von {level}.',
            { level: percent(1 - setup.alpha, setup.alpha < 0.01 ? 1 : 0) },
          ),
          setup.adjusted ? adjusted : '',
        ),
      },
    },
    notices: untested.length > 0 ? [warning('not-compared', noScatter)] : [],
    findings: finding(comparisons, setup),
    methods: setup.detail
      ? []
      : [...new Set(comparisons.map(({ method }) => method))].map((method) => ({ text: METHODS[method] })),
  };
}
