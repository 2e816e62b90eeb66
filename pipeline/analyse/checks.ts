import { brownForsythe, grubbs } from '../numerics/group-tests.ts';
import { shapiroWilk } from '../numerics/shapiro-wilk.ts';
import { valuesOf, type Group } from './groups.ts';
import { SIGNIFICANCE } from './significance.ts';

export type Rule = 'normality' | 'equal-variances' | 'outlier' | 'sample-size';

export interface Check {
  rule: Rule;
  /** Absent where the rule covers all groups. */
  group?: Group;
  statistic: number;
  p: number;
  outcome: 'passed' | 'failed' | 'not-run';
  /** The specimen that an outlier check looked at. */
  row?: number;
}

/** With fewer values, scatter and fractiles are very uncertain, and a test of normality has next to no power. */
export const FEWEST_FOR_SCATTER = 5;
/** Among three values, two that happen to be equal make the third a certain outlier. */
const FEWEST_FOR_OUTLIER = 4;

const NOT_RUN = { statistic: NaN, p: NaN };

function decide(rule: Rule, { statistic, p }: { statistic: number; p: number }, group?: Group): Check {
  if (Number.isNaN(p)) return { rule, group, statistic, p, outcome: 'not-run' };
  return { rule, group, statistic, p, outcome: p < SIGNIFICANCE ? 'failed' : 'passed' };
}

export function checkNormality(values: readonly number[], group?: Group): Check {
  return decide('normality', values.length < FEWEST_FOR_SCATTER ? NOT_RUN : shapiroWilk(values), group);
}

export function checkVariances(groups: readonly Group[], values: ArrayLike<number>): Check {
  return decide('equal-variances', brownForsythe(groups.map((group) => valuesOf(group, values))));
}

export function checkOutlier(group: Group, values: ArrayLike<number>): Check {
  if (group.rows.length < FEWEST_FOR_OUTLIER) return decide('outlier', NOT_RUN, group);
  const result = grubbs(valuesOf(group, values));
  return { ...decide('outlier', result, group), row: group.rows[result.index] };
}

export function checkSize(group: Group): Check {
  const n = group.rows.length;
  return { rule: 'sample-size', group, statistic: n, p: NaN, outcome: n < FEWEST_FOR_SCATTER ? 'failed' : 'passed' };
}
