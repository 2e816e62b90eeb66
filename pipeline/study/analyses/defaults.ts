import { groupRows } from '../../analyse/groups.ts';
import { warning, type Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { findColumn, type Column, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { TestKind } from '../../evaluate/kind.ts';
import type { Analysis } from '../spec/study.ts';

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

const hasValues = (column: Column | undefined): column is Column =>
  column?.numbers !== undefined && (column.flaws !== undefined || column.numbers.some((value) => !Number.isNaN(value)));

/** The columns that a report describes unless told otherwise. */
export function mainResults(table: Table, kind: TestKind, by: string[]): string[] {
  const own = kind.results.map((name) => findColumn(table, name)).filter(hasValues);
  const measured = table.columns.filter((column) => hasValues(column) && !by.includes(column.name));
  const strengths = measured.filter((column) => quantity(column.quantity)?.role === 'strength');
  return (own.length > 0 ? own : strengths.length > 0 ? strengths.slice(0, 3) : measured.slice(-1)).map(({ name }) => name);
}

export function defaultAnalyses(table: Table, kind: TestKind, by: string[], withRecords: boolean): Analysis[] {
  const results = mainResults(table, kind, by);
  const has = (...names: string[]): boolean => names.every((name) => hasValues(findColumn(table, name)));
  const analyses: Analysis[] = results.map((name) => ({ kind: 'describe', options: { describe: name, by } }));
  const { groups } = groupRows(table, by);
  if (results.length > 0 && groups.length > 1 && groups.length < table.length)
    analyses.push({ kind: 'anova', options: { anova: results[0], by }, optional: true });
  if (kind.name === 'withdrawal' && has('F_max', 'd', 'l_ef', 'rho', 'alpha')) {
    analyses.push({
      kind: 'compare',
      options: { compare: 'F_max', with: ['withdrawal-blass-2006', 'withdrawal-en1995'], by },
      optional: true,
    });
  }
  if (kind.name === 'embedding' && has('f_h', 'd', 'rho')) {
    analyses.push({
      kind: 'compare',
      options: { compare: 'f_h', with: ['embedding-werner-1993', 'embedding-en1995'], by },
      optional: true,
    });
  }
  if (withRecords) analyses.push({ kind: 'curves', options: { curves: 'mean', by }, optional: true });
  if (withRecords && kind.name === 'embedding')
    analyses.push({ kind: 'curves', id: 'curve-parameters', options: { curves: 'parameters', by }, optional: true });
  if (withRecords && kind.name === 'compression' && has('sides'))
    analyses.push({ kind: 'bearing', options: { bearing: 'measured' }, optional: true });
  return analyses;
}
