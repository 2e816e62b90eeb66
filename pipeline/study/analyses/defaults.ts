import { groupRows } from '../../analyse/groups.ts';
import { warning, type Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { findColumn, type Column, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { TestKind } from '../../evaluate/kind.ts';

/** Whether the columns split the specimens into series, rather than not at all or into single ones. */
function formSeries(table: Table, columns: Column[]): boolean {
  const { groups } = groupRows(
    table,
    columns.map(({ name }) => name),
  );
  return groups.length > 1 && groups.length <= table.length / 2;
}

/** A series column if there is one; else the kind's usual factors that vary; else a column of repeated words. */
export function guessGrouping(table: Table, kind: TestKind): string[] {
  const series = findColumn(table, 'series');
  if (series) return [series.name];
  const factors = kind.factors
    .flatMap((name) => findColumn(table, name) ?? [])
    .filter((column) => !column.flaws && formSeries(table, [column]));
  if (factors.length > 0 && formSeries(table, factors)) return factors.map(({ name }) => name);
  const worded = table.columns.find(
    (column) =>
      !column.numbers &&
      column.quantity === undefined &&
      !column.texts?.includes(null) &&
      formSeries(table, [column]) &&
      !/^\d+[./-]\d+[./-]\d+/.test(column.texts?.[0] ?? ''),
  );
  return worded ? [worded.name] : [];
}

/** The series decide every characteristic value, and only a series column settles them. */
export function guessedGroupingNotices(table: Table, by: string[]): Notice[] {
  if (by.length === 0 || findColumn(table, 'series')) return [];
  const message = text(
    'The study names no series, so the specimens are split into {n} by {by}. Confirm that with `by: [{list}]`, or take all as one series with `by: []`.',
    'Die Studie nennt keine Serien; die Prüfkörper werden daher nach {by} in {n} Serien geteilt. Das mit `by: [{list}]` bestätigen oder mit `by: []` alle als eine Serie nehmen.',
    { n: groupRows(table, by).groups.length, by, list: by.join(', ') },
  );
  return [warning('series-guessed', message)];
}

export const hasValues = (column: Column | undefined): column is Column =>
  column?.numbers !== undefined && (column.flaws !== undefined || column.numbers.some((value) => !Number.isNaN(value)));

/** The columns that a report describes unless told otherwise. */
export function mainResults(table: Table, kind: TestKind, by: string[]): string[] {
  const own = kind.results.map((name) => findColumn(table, name)).filter(hasValues);
  const measured = table.columns.filter((column) => hasValues(column) && !by.includes(column.name));
  const strengths = measured.filter((column) => quantity(column.quantity)?.role === 'strength');
  return (own.length > 0 ? own : strengths.length > 0 ? strengths.slice(0, 3) : measured.slice(-1)).map(({ name }) => name);
}
