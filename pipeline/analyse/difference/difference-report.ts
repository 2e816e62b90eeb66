import { percent } from '../../core/format.ts';
import { qualifying, warning, type Notice } from '../../core/notice.ts';
import type { Method, Outcome } from '../../core/result.ts';
import { longName, shortName } from '../../core/table.ts';
import { concat, some, text, type Value } from '../../core/text.ts';
import { extent } from '../../numerics/summary.ts';
import { outcomeFrom } from '../sections.ts';
import { SIGNIFICANCE } from '../significance.ts';
import { pValue } from '../words.ts';
import { differencePlot } from './difference-plot.ts';
import { BASES, basisLabel, type Comparison, type Setup } from './difference-setup.ts';
import { differenceTables } from './difference-tables.ts';
import type { Difference, Differences } from './log-model.ts';

const METHOD: Method = {
  text: text(
    'Each group is compared with the reference on the series that both have, by a linear model of the logarithm with a term for each series. The difference is thus that of geometric means. A second model has a difference for each series, with one scatter for all; the F-test between the two shows whether the difference depends on the series. Covariates enter as logarithms if all their values are above 0. The intervals hold singly, and cover the scatter between specimens, not that between deliveries or test days.',
    'Jede Gruppe wird anhand der gemeinsamen Serien mit der Bezugsgruppe verglichen, mit einem linearen Modell des Logarithmus und einem Term je Serie. Der Unterschied ist damit der der geometrischen Mittel. Ein zweites Modell hat je Serie einen eigenen Unterschied bei gemeinsamer Streuung; der F-Test zwischen beiden zeigt, ob der Unterschied von der Serie abhängt. Kovariaten gehen logarithmiert ein, wenn alle ihre Werte über 0 liegen. Die Vertrauensbereiche gelten einzeln und erfassen die Streuung zwischen Prüfkörpern, nicht die zwischen Lieferungen oder Prüftagen.',
  ),
  equations: [String.raw`\ln y = \mu_{\text{s}} + \delta + \beta \ln x + \varepsilon \qquad \Delta = e^{\delta} - 1`],
};

const signed = (value: number): Value => concat(value > 0 ? '+' : '', percent(value / 100, 1));

function sizeOf({ difference, lower, upper, p }: Difference): Value {
  if (Number.isNaN(p)) return signed(difference);
  const verdict = p < SIGNIFICANCE ? text('significant', 'signifikant') : text('not significant', 'nicht signifikant');
  return text(
    '{difference} (95 % interval {lower} to {upper}; {verdict}, {p})',
    '{difference} (95-%-Vertrauensbereich {lower} bis {upper}; {verdict}, {p})',
    { difference: signed(difference), lower: signed(lower), upper: signed(upper), verdict, p: pValue(p) },
  );
}

const isDetermined = (own: Differences | undefined): own is Differences => Number.isFinite(own?.overall.difference);

function sizeFinding({ group, measured, adjusted }: Comparison, setup: Setup): Value[] {
  if (!measured) return [];
  const first = text(
    'In {group}, {name} differs from {control} by {size}.',
    'Bei {group} weicht {name} um {size} von {control} ab.',
    { group: group.label, name: shortName(setup.column), control: setup.control.label, size: sizeOf(measured.overall) },
  );
  if (!isDetermined(adjusted)) return [first];
  const second = text(' The difference {basis} is {size}.', ' Der Unterschied {basis} beträgt {size}.', {
    basis: basisLabel('adjusted', setup),
    size: sizeOf(adjusted.overall),
  });
  return [concat(first, second)];
}

function dependenceFindings(comparison: Comparison, setup: Setup): Value[] {
  return BASES.flatMap((basis) => {
    const own = comparison[basis];
    if (!own || !(own.interaction.p < SIGNIFICANCE)) return [];
    const [least, most] = extent([...own.bySeries.values()].map(({ difference }) => difference).filter(Number.isFinite));
    return text(
      'The difference in {name} of {group} {basis} depends on the series ({p}): it ranges from {least} to {most}, so the overall value is only their average.',
      'Der Unterschied in {name} von {group} {basis} hängt von der Serie ab ({p}): Er reicht von {least} bis {most}; der Gesamtwert ist also nur deren Mittel.',
      {
        name: shortName(setup.column),
        group: comparison.group.label,
        basis: basisLabel(basis, setup),
        p: pValue(own.interaction.p),
        least: signed(least),
        most: signed(most),
      },
    );
  });
}

function independenceRemark({ group, measured, adjusted }: Comparison): Value[] {
  if (!measured || !(measured.interaction.p >= SIGNIFICANCE) || (adjusted && adjusted.interaction.p < SIGNIFICANCE)) return [];
  return [
    text(
      'For {group}, the tests do not show that the difference depends on the series ({p}).',
      'Für {group} zeigen die Versuche keine Abhängigkeit des Unterschieds von der Serie ({p}).',
      { group: group.label, p: pValue(measured.interaction.p) },
    ),
  ];
}

function gapNotices({ group, measured, adjusted, unshared }: Comparison, setup: Setup): Notice[] {
  const names = { group: group.label, control: setup.control.label };
  const leftOut = text(
    'Only one of {group} and {control} has these series, so they are left out of their difference: {series}.',
    'Diese Serien gibt es nur bei {group} oder nur bei {control}; sie gehen nicht in deren Unterschied ein: {series}.',
    { ...names, series: some(unshared.map(({ label }) => label)) },
  );
  const undetermined = text(
    'The difference of {group} from {control} {basis} cannot be determined: values are missing, or do not vary within the groups.',
    'Der Unterschied von {group} gegenüber {control} {basis} lässt sich nicht bestimmen: Werte fehlen oder streuen innerhalb der Gruppen nicht.',
    { ...names, basis: basisLabel('adjusted', setup) },
  );
  const noInterval = text(
    'The difference of {group} from {control} has no interval: that needs repeated tests whose values scatter.',
    'Der Unterschied von {group} gegenüber {control} hat keinen Vertrauensbereich: Dazu braucht es wiederholte Versuche mit streuenden Werten.',
    names,
  );
  return [
    ...(unshared.length > 0 ? [qualifying(warning('unshared-series', leftOut))] : []),
    ...(measured && setup.covariates.length > 0 && !isDetermined(adjusted)
      ? [qualifying(warning('not-determined', undetermined))]
      : []),
    ...(measured && Number.isNaN(measured.overall.p) ? [qualifying(warning('no-scatter', noInterval))] : []),
  ];
}

export function reportDifference(comparisons: Comparison[], setup: Setup): Outcome {
  const title = text('{name}: difference from {control}', '{name}: Unterschied gegenüber {control}', {
    name: longName(setup.column),
    control: setup.control.label,
  });
  const tables = differenceTables(comparisons, setup);
  return outcomeFrom(title, [
    {
      tables,
      summary: tables.difference.rows.length > 0 ? tables.difference : undefined,
      notices: setup.inputNotices,
      methods: [METHOD],
    },
    ...comparisons.map((comparison) => ({
      findings: [...sizeFinding(comparison, setup), ...dependenceFindings(comparison, setup)],
      remarks: independenceRemark(comparison),
      notices: gapNotices(comparison, setup),
      figures: differencePlot(comparison, setup),
    })),
  ]);
}
