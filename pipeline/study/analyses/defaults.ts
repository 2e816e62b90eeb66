import { groupRows } from '../../analyse/groups.ts';
import { warning, type Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { findColumn, type Column, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import { parseUnit, sameDimension } from '../../core/units.ts';
import type { TestKind } from '../../evaluate/kind.ts';

/** Whether the columns split the specimens into series, rather than not at all or into single ones. */
function formSeries(table: Table, columns: Column[]): boolean {
  const { groups } = groupRows(
    table,
    columns.map(({ name }) => name),
  );
  return groups.length > 1 && groups.length <= table.length / 2;
}

/** Planned values lie at least this share apart. Sizes that were measured scatter by less. */
const LEAST_STEP = 0.06;

/** A column's values in base units, in classes of those that lie close together. */
export function sizeClasses({ numbers = new Float64Array(), unit }: Column): number[][] {
  const factor = (unit !== null && parseUnit(unit)?.factor) || 1;
  const values = [...new Set(numbers.filter(Number.isFinite))].map((value) => value * factor).sort((a, b) => a - b);
  const classes: number[][] = [];
  for (const [index, value] of values.entries()) {
    if (index > 0 && value - values[index - 1] < LEAST_STEP * Math.abs(value)) classes[classes.length - 1].push(value);
    else classes.push([value]);
  }
  return classes;
}

/** Whether a column holds words, or a few numbers that were chosen and not measured. */
export function isPlanned(column: Column): boolean {
  return sizeClasses(column).every(({ length }) => length === 1);
}

/** A series column if there is one; else the kind's usual factors that vary; else a column of repeated words. */
export function guessGrouping(table: Table, kind: TestKind): string[] {
  const series = findColumn(table, 'series');
  if (series) return [series.name];
  const factors = kind.factors
    .flatMap((name) => findColumn(table, name) ?? [])
    .filter((column) => !column.flaws && isPlanned(column) && formSeries(table, [column]));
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

const MOST_RESULTS = 3;
/** Strengths that describe the fastener, not the test. */
const INPUTS = ['f_u'];

/** The columns that a report describes unless told otherwise. */
export function mainResults(table: Table, kind: TestKind, by: string[]): string[] {
  const names = kind.results.flatMap((name) => [name, `${name}_ref`]);
  const own = names.map((name) => findColumn(table, name)).filter(hasValues);
  const measured = table.columns.filter((column) => hasValues(column) && !by.includes(column.name) && column.quantity !== 'id');
  const strengths = measured.filter(
    (column) => quantity(column.quantity)?.role === 'strength' && !INPUTS.includes(column.quantity ?? ''),
  );
  const unknown = measured.filter((column) => column.quantity === undefined);
  const measuredIn = (unit: string): Column[] =>
    unknown.filter((column) => column.unit !== null && sameDimension(column.unit, unit));
  const likely = [...new Set([...strengths, ...measuredIn('N/mm²'), ...(strengths.length > 0 ? [] : measuredIn('N'))])];
  // A dimension that happens to be recognised is no result.
  const others = measured.filter((column) => quantity(column.quantity)?.role !== 'other');
  const found = [own, likely.slice(0, MOST_RESULTS), others.slice(-1), measured.slice(-1)].find(({ length }) => length > 0) ?? [];
  return found.map(({ name }) => name);
}
