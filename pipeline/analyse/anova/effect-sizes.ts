import { extent, mean } from '../../numerics/summary.ts';
import { valuesOf, type Grouping } from '../groups.ts';

/**
 * For each factor, the lowest and the highest mean of its levels, with every combination weighted alike.
 * None where combinations are missing, since the levels' means would then carry the other factors' effects.
 */
export function factorSpans({ columns, groups }: Grouping, values: ArrayLike<number>): [number, number][] {
  const levels = columns.map((_, factor) => [...new Set(groups.map(({ cells }) => cells[factor]))]);
  if (levels.reduce((count, own) => count * own.length, 1) !== groups.length) return [];
  const means = groups.map((group) => mean(valuesOf(group, values)));
  return levels.map((own, factor) => extent(own.map((level) => mean(means.filter((_, i) => groups[i].cells[factor] === level)))));
}
