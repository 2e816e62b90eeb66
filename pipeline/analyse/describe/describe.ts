import { matches, type Filter } from '../../core/filter.ts';
import { InputError } from '../../core/notice.ts';
import type { Outcome } from '../../core/result.ts';
import { getColumn, idsOf, numbersOf, roleOf, shortName, type Column, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { Family } from '../../numerics/likelihood.ts';
import { completeRows, controlNotices, groupNamed, groupRows, requireGroups } from '../groups.ts';
import { isLognormal, type CharacteristicOptions } from './characteristic.ts';
import { reportDescription } from './describe-report.ts';
import { fitGroups } from './distributions.ts';
import { checkGroups, summariseGroups } from './statistics.ts';

export interface DescribeOptions {
  describe: string;
  by?: string[];
  /** The group that gains are measured against. */
  control?: string | number;
  characteristic?: CharacteristicOptions['method'];
  fractile?: CharacteristicOptions['fractile'];
  k_s?: CharacteristicOptions['k_s'];
  known_cov?: number;
  /** The specimens whose value is only a lower bound. */
  censored?: Filter;
  distributions?: Family[];
}

function defaultMethod(column: Column, { fractile }: DescribeOptions): CharacteristicOptions['method'] {
  const role = roleOf(column);
  return role === 'density' ? 'normal' : role === 'stiffness' && fractile !== 'upper' ? 'mean' : 'lognormal';
}

function refuseWithoutUpper({ method, fractile }: CharacteristicOptions): void {
  if (fractile !== 'upper' || !['non-parametric', 'mean', 'none'].includes(method)) return;
  const message = text(
    '`characteristic: {method}` has no upper fractile. Choose lognormal, normal or astm-d2915.',
    '`characteristic: {method}` hat kein oberes Quantil. lognormal, normal oder astm-d2915 wählen.',
    { method },
  );
  throw new InputError('no-choice', message);
}

export function describe(table: Table, options: DescribeOptions): Outcome {
  const column = getColumn(table, options.describe);
  const values = numbersOf(table, column);
  const complete = completeRows(table, [{ name: shortName(column), values }]);
  const grouping = groupRows(table, options.by ?? [], complete.rows);
  requireGroups(table, grouping, shortName(column));
  const rule: CharacteristicOptions = { ...options, method: options.characteristic ?? defaultMethod(column, options) };
  refuseWithoutUpper(rule);
  const control = options.control === undefined ? undefined : groupNamed(grouping.groups, options.control);
  const censored = options.censored && matches(table, options.censored);
  const families = options.distributions ?? [isLognormal(rule) ? 'lognormal' : 'normal'];
  const fitsAsked = options.distributions !== undefined;
  const fittedGroups = grouping.groups.filter((group) => fitsAsked || group.rows.some((row) => censored?.[row]));
  const description = {
    summaries: summariseGroups(grouping.groups, values, rule, control),
    checks: rule.method === 'none' ? undefined : checkGroups(grouping.groups, values, complete.rows, rule),
    fits: fitGroups(fittedGroups, values, families, censored),
  };
  const inputNotices = [...complete.notices, ...grouping.notices, ...controlNotices(grouping.groups, control)];
  return reportDescription(description, {
    column,
    values,
    ids: idsOf(table),
    grouping,
    censored,
    fitsAsked,
    rule,
    control,
    inputNotices,
  });
}
