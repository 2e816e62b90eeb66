import { lowerBoundNotices } from '../../analyse/lower-bounds.ts';
import { filterNotices, type Filter } from '../../core/filter.ts';
import type { Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { allRows, findColumn, type Table } from '../../core/table.ts';
import type { Study } from '../spec/study.ts';

/** The study's `censored`, unless the column is known to be something that the mode of failure does not cut short. */
export function censoringOf({ censored }: Study, table: Table, name: string): Filter | undefined {
  const column = findColumn(table, name);
  const known = quantity(column?.quantity ?? name);
  if (!known && column?.role) return column.role === 'strength' ? censored : undefined;
  return !known || known.role === 'strength' || known.followsStrength ? censored : undefined;
}

/** For the analyses that cannot allow for lower bounds. */
export function ignoredBounds(study: Study, table: Table, name: string): Notice[] {
  const filter = censoringOf(study, table, name);
  return [...lowerBoundNotices('fit', table, allRows(table), filter), ...filterNotices(table, filter, 'censored')];
}
