import type { Value } from '../../core/text.ts';
import { extent, mean } from '../../numerics/summary.ts';
import { levelLabel, naturalOrder, valuesOf, type Grouping } from '../groups.ts';

export interface LevelMean {
  level: Value;
  mean: number;
}

/**
 * For each factor, the lowest and the highest mean of its levels, numbered levels in rising order,
 * with every combination weighted alike.
 * None where combinations are missing, since the levels' means would then carry the other factors' effects.
 */
export function factorSpans({ columns, groups }: Grouping, values: ArrayLike<number>): LevelMean[][] {
  const levels = columns.map((_, factor) => [...new Set(groups.map(({ cells }) => cells[factor]))]);
  if (levels.reduce((count, own) => count * own.length, 1) !== groups.length) return [];
  const means = groups.map((group) => mean(valuesOf(group, values)));
  return levels.map((own, factor) => {
    const ofLevels = own.map((level) => mean(means.filter((_, i) => groups[i].cells[factor] === level)));
    const [least, most] = extent(ofLevels);
    return [ofLevels.indexOf(least), ofLevels.lastIndexOf(most)]
      .sort((a, b) => (typeof own[0] === 'number' ? naturalOrder(own[a], own[b]) : 0))
      .map((index) => ({ level: levelLabel(columns[factor], own[index]), mean: ofLevels[index] }));
  });
}
