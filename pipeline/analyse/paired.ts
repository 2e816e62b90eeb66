import type { Filter } from '../core/filter.ts';
import type { Outcome } from '../core/result.ts';
import { getColumn, idsOf, numbersIn, numbersOf, shortName, type Table } from '../core/table.ts';
import { completeRows, groupRows, requireGroups } from './groups.ts';
import { lowerBoundNotices } from './lower-bounds.ts';
import { reportPaired } from './paired-report.ts';
import { testPairs } from './paired-t-test.ts';

export interface PairedOptions {
  /** The later value, such as the strength after repair. */
  paired: string;
  /** The earlier value of the same specimen. */
  against: string;
  by?: string[];
  censored?: Filter;
}

/** The paired t-test: each specimen is its own control. */
export function paired(table: Table, options: PairedOptions): Outcome {
  const later = getColumn(table, options.paired);
  const earlier = getColumn(table, options.against);
  const after = numbersOf(table, later);
  const before = numbersIn(table, earlier, later.unit);
  const names = { later: shortName(later), earlier: shortName(earlier) };
  const complete = completeRows(table, [
    { name: names.later, values: after },
    { name: names.earlier, values: before },
  ]);
  const grouping = groupRows(table, options.by ?? [], complete.rows);
  requireGroups(table, grouping, names.later);
  return reportPaired(testPairs(grouping.groups, after, before), {
    names,
    unit: later.unit,
    after,
    before,
    ids: idsOf(table),
    grouping,
    inputNotices: [...complete.notices, ...grouping.notices],
    boundNotices: lowerBoundNotices('paired', table, complete.rows, options.censored),
  });
}
