import { percent } from '../../core/format.ts';
import { concat, joined, text, type Value } from '../../core/text.ts';
import type { Prediction } from './predict.ts';
import type { Ratios } from './ratios.ts';

type Comparison = Prediction & Ratios;
type Series = Ratios['series'];

/** With more series, a finding gives the lowest and the highest ratio; the table has them all. */
const MOST_CITED_SERIES = 6;
/** Below it, a ratio is printed as less than 1.00. */
const OVERESTIMATED_BELOW = 0.995;

const OUTSIDE = text(
  ' These ratios include tests outside the scope of the model.',
  ' Die Verhältnisse schließen Versuche außerhalb des Geltungsbereichs des Modells ein.',
);

function ratiosInWords(series: Series): Value {
  const cited = ({ ratio, group }: Series[number]): Value => concat({ amount: ratio, decimals: 2 }, ' (', group.label, ')');
  if (series.length <= MOST_CITED_SERIES) return joined(series.map(cited), '; ');
  const ranked = series.toSorted((a, b) => a.ratio - b.ratio).map(cited);
  return text('{low} to {high}', '{low} bis {high}', { low: ranked[0], high: ranked[ranked.length - 1] });
}

function overestimated(known: Series, count: number): Value {
  const names = known.filter(({ ratio }) => ratio < OVERESTIMATED_BELOW).map(({ group }) => group.label);
  if (names.length === 0) return '';
  if (names.length === count) return text(' The model overestimates every series.', ' Das Modell überschätzt jede Serie.');
  // A series' name may hold commas.
  const more = text('{n} more', '{n} weitere', { n: names.length - MOST_CITED_SERIES });
  const cited = names.length > MOST_CITED_SERIES + 1 ? [...names.slice(0, MOST_CITED_SERIES), more] : names;
  return text(' The model overestimates {names}.', ' Das Modell überschätzt {names}.', { names: joined(cited, '; ') });
}

/** The fractile of unlike series taken together describes none of them, so several series are given one by one. */
function ratioSentences({ summary, label: model, level, series }: Comparison, name: Value): Value {
  const known = series.length > 1 ? series.filter(({ ratio }) => Number.isFinite(ratio)) : [];
  const values = { name, model, n: summary.n, list: ratiosInWords(known) };
  const tooHigh = overestimated(known, series.length);
  if (level !== 'mean' && known.length > 0) {
    const bySeries = text(
      '{model} gives {kind} values. By series, the ratio of the characteristic test value of {name} to the prediction is {list}.',
      '{model} liefert {kind}. Je Serie beträgt das Verhältnis des charakteristischen Versuchswerts von {name} zur Vorhersage {list}.',
      { ...values, kind: kindOf(level) },
    );
    return concat(bySeries, tooHigh);
  }
  if (level !== 'mean' && !Number.isNaN(summary.characteristic))
    return text(
      '{model} gives {kind} values. The 5 % fractile of the ratios of measured {name} to the prediction is {fractile} ($n$ = {n}).',
      '{model} liefert {kind}. Das 5-%-Quantil der Verhältnisse der Messwerte von {name} zur Vorhersage beträgt {fractile} ($n$ = {n}).',
      { ...values, kind: kindOf(level), fractile: { amount: summary.characteristic, decimals: 2 } },
    );
  const overall = text(
    'Measured {name} is on average {mean} times the prediction of {model} (CoV {cov}, $n$ = {n}).',
    'Die Messwerte von {name} betragen im Mittel das {mean}-Fache der Vorhersage nach {model} (Variationskoeffizient {cov}, $n$ = {n}).',
    { ...values, mean: { amount: summary.mean, decimals: 2 }, cov: percent(summary.cov) },
  );
  return concat(overall, known.length > 0 ? text(' By series: {list}.', ' Je Serie: {list}.', values) : '', tooHigh);
}

function kindOf(level: Prediction['level']): Value {
  return level === 'design' ? text('design', 'Bemessungswerte') : text('characteristic', 'charakteristische Werte');
}

export function comparisonFinding(comparison: Comparison, name: Value): Value {
  const { caveat, notices } = comparison;
  const isOutside = notices.some(({ code }) => code === 'outside-range');
  return concat(ratioSentences(comparison, name), isOutside ? OUTSIDE : '', caveat ? concat(' ', caveat) : '');
}
