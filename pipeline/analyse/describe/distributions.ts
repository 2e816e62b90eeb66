import { fitDistribution, type Distribution, type Family } from '../../numerics/likelihood.ts';
import { mean } from '../../numerics/summary.ts';
import { valuesOf, type Group } from '../groups.ts';
import { FRACTILE } from './characteristic.ts';

/** Each family has two parameters, and needs one uncensored value more than that. */
const PARAMETERS = 2;
export const FEWEST_EXACT = PARAMETERS + 1;

export interface GroupFit {
  group: Group;
  family: Family;
  censoredCount: number;
  /** With the lower bounds taken as values. */
  plainMean: number;
  /** Absent where the values do not allow one. */
  fit?: { distribution: Distribution; fractile: number; aic: number };
}

function fitIfPossible(family: Family, exact: number[], bounds: number[]): GroupFit['fit'] {
  if (exact.length < FEWEST_EXACT || new Set(exact).size < 2) return undefined;
  if (family !== 'normal' && [...exact, ...bounds].some((value) => value <= 0)) return undefined;
  const distribution = fitDistribution(family, exact, bounds);
  return (
    distribution && {
      distribution,
      fractile: distribution.quantile(FRACTILE),
      aic: 2 * PARAMETERS - 2 * distribution.logLikelihood,
    }
  );
}

/** Maximum-likelihood fits per group, in which censored specimens count as lower bounds. */
export function fitGroups(
  groups: readonly Group[],
  values: ArrayLike<number>,
  families: Family[],
  censored?: boolean[],
): GroupFit[] {
  return groups.flatMap((group) => {
    const exact = group.rows.filter((row) => !censored?.[row]).map((row) => values[row]);
    const bounds = group.rows.filter((row) => censored?.[row]).map((row) => values[row]);
    const plainMean = mean(valuesOf(group, values));
    return families.map((family) => ({
      group,
      family,
      censoredCount: bounds.length,
      plainMean,
      fit: fitIfPossible(family, exact, bounds),
    }));
  });
}

/** Bernard's approximation of the share of the population below the value of a rank. */
export function medianRank(rank: number, n: number): number {
  return (rank - 0.3) / (n + 0.4);
}

/** Johnson's adjusted ranks pass the share of each censored specimen on to those above it. */
export function adjustedRanks(
  rows: readonly number[],
  values: ArrayLike<number>,
  censored?: boolean[],
): { row: number; rank: number }[] {
  const ordered = rows.toSorted((a, b) => values[a] - values[b] || Number(censored?.[a] ?? 0) - Number(censored?.[b] ?? 0));
  const n = ordered.length;
  let rank = 0;
  return ordered.flatMap((row, index) => {
    if (censored?.[row]) return [];
    rank += (n + 1 - rank) / (n + 1 - index);
    return [{ row, rank }];
  });
}
