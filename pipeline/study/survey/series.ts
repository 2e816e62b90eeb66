import { groupRows } from '../../analyse/groups.ts';
import { nameKey } from '../../core/quantities.ts';
import { allRows, findColumn, idColumn, idsOf, labelAt, type Column, type Table } from '../../core/table.ts';
import { text, type Value } from '../../core/text.ts';
import type { TestKind } from '../../evaluate/kind.ts';
import { isPlanned, sizeClasses } from '../analyses/defaults.ts';
import type { Guess } from './findings.ts';
import { inFormula } from './knowledge.ts';
import { anyStem, stemOfId } from './words.ts';

/** Steps in mm to which timber is sawn and planed. */
const NOMINAL_STEPS = [100, 50, 20, 10, 5, 2, 1];
/** Words that repeat in a table and still plan nothing. */
const UNPLANNED = anyStem(
  'datum|date|prüfer|operator|bearbeiter|tested|technician|initials|datei|file|status|gültig|valid|foto|photo|ast|knot|mark|pith|maschine|machine|sortier|grade',
);

const countOf = (table: Table, names: string[]): number => groupRows(table, names).groups.length;

/** Adds each factor that splits the series further. Then drops those that the later ones make needless. */
function splitting(table: Table, start: string[], factors: string[]): string[] {
  const by = [...start];
  for (const name of factors) {
    const count = countOf(table, [...by, name]);
    if (count > countOf(table, by) && count <= table.length / 2) by.push(name);
  }
  return by;
}

/** For a measured size that falls into a few classes: a formula for the nominal size. */
function nominalOf(column: Column): Guess | undefined {
  const classes =
    column.quantity !== undefined && column.unit !== null && /^(mm|cm|in)$/.test(column.unit) ? sizeClasses(column) : [];
  const step = NOMINAL_STEPS.find((size) => {
    const rounded = classes.map((values) => new Set(values.map((value) => Math.round(value / size))));
    const isClose = classes.every((values) => Math.abs(size * Math.round(values[0] / size) - values[0]) < 0.05 * values[0]);
    return (
      isClose && rounded.every((own) => own.size === 1) && new Set(rounded.flatMap((own) => [...own])).size === classes.length
    );
  });
  if (classes.length < 2 || step === undefined) return undefined;
  const evidence = text('the measured values fall into {n} sizes', 'die Messwerte fallen in {n} Größen', { n: classes.length });
  return {
    path: ['derive', `${column.quantity}_nom`],
    value: `${step} * round(${inFormula(column.quantity ?? '')} / ${step})`,
    evidence,
  };
}

/** Ids such as, B-1 carry their series in front of a counter. */
function seriesInIds(table: Table): Guess | undefined {
  const stems = idColumn(table) ? idsOf(table).map(stemOfId) : [];
  const distinct = [...new Set(stems)];
  const isSeries = (stem: string | undefined): stem is string =>
    stem !== undefined && stems.filter((other) => other === stem).length > 2;
  if (distinct.length < 2 || !distinct.every(isSeries)) return undefined;
  const values = Object.fromEntries(distinct.map((stem) => [`${stem}*`, stem.replace(/[-_. /]+$/, '')]));
  return {
    path: ['lookup', 'series'],
    value: { from: 'id', values },
    evidence: text('what the ids have before their counter', 'was die Bezeichnungen vor ihrem Zähler haben'),
  };
}

function byGuess(names: string[], evidence: Value): Guess {
  return { path: ['by'], value: names.length === 1 ? names[0] : names, evidence };
}

/** The series as they were planned: by a series column or sheet, species, direction, nominal size, or the ids. Never by scatter. */
export function proposeSeries(table: Table, kind: TestKind): Guess[] {
  const series = findColumn(table, 'series');
  const isComplete = (column: Column): boolean =>
    !column.flaws?.some(Boolean) && allRows(table).every((row) => labelAt(column, row) !== null);
  const factors = [...new Set(['species', 'wood', ...kind.factors])]
    .flatMap((name) => findColumn(table, name) ?? [])
    .filter(isComplete);
  const planned = factors.filter(isPlanned).map(({ name }) => name);
  if (series && countOf(table, [series.name]) <= Math.max(1, table.length / 1.5)) {
    const by = splitting(table, [series.name], planned);
    return [
      byGuess(
        by,
        by.length > 1
          ? text('the series, and what was varied within them', 'die Serien und was in ihnen variiert wurde')
          : text('the column or sheet of each series', 'die Spalte oder das Blatt jeder Serie'),
      ),
    ];
  }
  const worded = table.columns.filter(
    (column) =>
      !column.numbers &&
      column.quantity === undefined &&
      isComplete(column) &&
      !UNPLANNED(column.name) &&
      !/^\d+[./-]\d+[./-]\d+/.test(column.texts?.[0] ?? '') &&
      nameKey(column.name) !== '',
  );
  const isBalanced = (column: Column): boolean => groupRows(table, [column.name]).groups.every(({ rows }) => rows.length > 2);
  const by = splitting(
    table,
    [],
    [
      ...planned,
      ...worded
        .filter(isBalanced)
        .slice(0, 2)
        .map(({ name }) => name),
    ],
  );
  const fromIds = series ? undefined : seriesInIds(table);
  const countInIds = Object.keys((fromIds?.value as { values?: object } | undefined)?.values ?? {}).length;
  if (fromIds && countInIds > countOf(table, by)) return [fromIds, byGuess(['series'], text('the ids', 'die Bezeichnungen'))];
  const nominal = factors.filter((column) => !isPlanned(column)).flatMap((column) => nominalOf(column) ?? []);
  if (by.length === 0 && nominal.length === 0)
    return [
      byGuess(
        [],
        text('nothing was varied by plan, so all are one series', 'nichts wurde planmäßig variiert; alle bilden eine Serie'),
      ),
    ];
  return [
    ...nominal,
    byGuess([...by, ...nominal.map(({ path }) => path[1])], text('what was varied by plan', 'was planmäßig variiert wurde')),
  ];
}
