import { filterNotices, matches, type Filter } from '../../core/filter.ts';
import { warning, type Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { findColumn, idsOf, type Table } from '../../core/table.ts';
import { some, text } from '../../core/text.ts';
import type { Study } from '../spec/study.ts';

/** The study's `censored`, unless the column is known to be something that the mode of failure does not cut short. */
export function censoringOf({ censored }: Study, table: Table, name: string): Filter | undefined {
  const known = quantity(findColumn(table, name)?.quantity ?? name);
  return !known || known.role === 'strength' || known.followsStrength ? censored : undefined;
}

/** For the analyses that cannot allow for lower bounds. */
export function ignoredBounds(study: Study, table: Table, name: string): Notice[] {
  const filter = censoringOf(study, table, name);
  const bounded = filter ? matches(table, filter) : [];
  const ids = idsOf(table).filter((_, row) => bounded[row]);
  const message = text(
    'The fit takes lower bounds as if they were strengths, and so lies too low: {ids}.',
    'Die Anpassung behandelt untere Schranken wie Festigkeiten und liegt daher zu tief: {ids}.',
    { ids: some(ids) },
  );
  return [...(ids.length > 0 ? [warning('censored', message)] : []), ...filterNotices(table, filter, 'censored')];
}
