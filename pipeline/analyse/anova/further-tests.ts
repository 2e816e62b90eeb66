import { amount } from '../../core/format.ts';
import { info, warning } from '../../core/notice.ts';
import type { Outcome } from '../../core/result.ts';
import { concat, some, text } from '../../core/text.ts';
import { kruskalWallis, welch } from '../../numerics/group-tests.ts';
import { detectableShift, sampleSizeFor } from '../../numerics/power.ts';
import { variance } from '../../numerics/summary.ts';
import { valuesOf, type Group } from '../groups.ts';
import { COLUMNS } from '../words.ts';
import type { Means } from './comparisons.ts';

/** Tests of whether any groups differ that need neither equal variances (Welch) nor normality (Kruskal-Wallis). */
export function furtherTests(groups: readonly Group[], values: ArrayLike<number>, shown: boolean): Partial<Outcome> {
  const samples = groups.map((group) => valuesOf(group, values));
  const constant = groups.filter((_, index) => !(variance(samples[index]) > 0)).map(({ label }) => label);
  const noWelch = text(
    "Welch's test needs scatter in every group, but there is none in {groups}.",
    'Der Welch-Test braucht Streuung in jeder Gruppe; sie fehlt bei {groups}.',
    { groups: some(constant) },
  );
  return {
    tables: {
      tests: {
        caption: text('Tests of all groups with fewer assumptions', 'Tests über alle Gruppen mit weniger Voraussetzungen'),
        keys: 1,
        detail: !shown,
        columns: [
          {
            name: 'test',
            title: text('Test', 'Test'),
            labels: new Map([
              ['welch', 'Welch'],
              ['kruskal-wallis', 'Kruskal-Wallis'],
            ]),
          },
          { name: 'statistic', title: text('Statistic', 'Prüfgröße'), precision: { decimals: 2 } },
          { name: 'df1', title: concat(COLUMNS.df.title, ' 1'), precision: 'given' },
          { name: 'df2', title: concat(COLUMNS.df.title, ' 2'), precision: { decimals: 1 } },
          COLUMNS.p,
        ],
        rows: [
          { test: 'welch', ...welch(samples) },
          { test: 'kruskal-wallis', ...kruskalWallis(samples) },
        ],
        note: text(
          "Welch's F needs no equal variances; the Kruskal-Wallis H, from ranks, no normal distribution.",
          'Welchs F setzt keine gleichen Varianzen voraus, das H nach Kruskal-Wallis (aus Rängen) keine Normalverteilung.',
        ),
      },
    },
    notices: constant.length > 0 ? [(shown ? warning : info)('constant-group', noWelch)] : [],
  };
}

const POWER = 0.8;

/** What the weakest comparison, that with the largest standard error, could have shown. */
export function powerOf(
  groups: readonly Group[],
  means: Means,
  setup: { unit: string | null; alpha: number; control?: Group; difference?: number },
): Partial<Outcome> {
  if (!(means.sd > 0)) return {};
  const { unit, alpha, control, difference } = setup;
  const bySize = groups.filter((group) => group !== control).sort((a, b) => a.rows.length - b.rows.length);
  const pairs = bySize.flatMap((a, i) =>
    (control ? [control] : bySize.slice(i + 1)).map((b) => ({ a, b, se: means.contrast(a, b).se })),
  );
  const weakest = pairs.reduce((worst, pair) => (pair.se > worst.se ? pair : worst));
  const [n_1, n_2] = [weakest.a.rows.length, weakest.b.rows.length];
  const detectable = detectableShift(means.df, alpha, POWER) * weakest.se;
  const needed = difference === undefined ? NaN : sampleSizeFor(Math.abs(difference) / means.sd, alpha, POWER);
  const could = text(
    'With groups of {n_1} and {n_2} specimens, a single comparison finds a true difference of {detectable} four times out of five; smaller ones may well go unnoticed.',
    'Bei Gruppen von {n_1} und {n_2} Prüfkörpern findet ein einzelner Vergleich einen wahren Unterschied von {detectable} in vier von fünf Fällen; kleinere können unbemerkt bleiben.',
    { n_1, n_2, detectable: amount(detectable, unit, 2) },
  );
  const would =
    difference === undefined
      ? ''
      : text(
          ' Finding {difference} as often takes {needed} specimens per group{alike}.',
          ' Um {difference} ebenso oft zu finden, sind {needed} Prüfkörper je Gruppe nötig{alike}.',
          {
            difference: amount(difference, unit),
            needed,
            alike: means.adjusted
              ? text(', if the groups are alike in the covariates', ', wenn sich die Gruppen in den Kovariaten gleichen')
              : '',
          },
        );
  const asked = difference === undefined ? [] : [{ name: 'difference', unit }, { name: 'n_needed' }];
  return {
    remarks: [concat(could, would)],
    tables: {
      power: {
        caption: text('Power', 'Teststärke'),
        keys: 0,
        hidden: true,
        columns: [
          { name: 'n_1' },
          { name: 'n_2' },
          { name: 'sd', unit },
          { name: 'power' },
          { name: 'detectable', unit },
          ...asked,
        ],
        rows: [{ n_1, n_2, sd: means.sd, power: POWER, detectable, difference: difference ?? NaN, n_needed: needed }],
      },
    },
  };
}
