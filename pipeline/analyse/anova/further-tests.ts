import { kruskalWallis, welch } from '../../numerics/group-tests.ts';
import { detectableShift, sampleSizeFor } from '../../numerics/power.ts';
import { variance } from '../../numerics/summary.ts';
import { valuesOf, type Group } from '../groups.ts';
import type { Means } from './comparisons.ts';

/** The customary power to plan for. */
const POWER = 0.8;

export interface RobustTests {
  welch: ReturnType<typeof welch>;
  kruskalWallis: ReturnType<typeof kruskalWallis>;
  /** The groups without scatter, any of which rules out Welch's test. */
  constant: Group[];
}

export interface Power extends Record<'n_1' | 'n_2' | 'sd' | 'power' | 'detectable', number> {
  /** For a difference that the study names: the specimens that each group needs. */
  planned?: { difference: number; n_needed: number };
}

/** Tests of whether any groups differ that need neither equal variances (Welch) nor normality (Kruskal-Wallis). */
export function robustTests(groups: readonly Group[], values: ArrayLike<number>): RobustTests {
  const samples = groups.map((group) => valuesOf(group, values));
  const constant = groups.filter((_, index) => !(variance(samples[index]) > 0));
  return { welch: welch(samples), kruskalWallis: kruskalWallis(samples), constant };
}

/** What the weakest comparison, that with the largest standard error, could have shown. */
export function powerOf(
  groups: readonly Group[],
  means: Means,
  { alpha, control, difference }: { alpha: number; control?: Group; difference?: number },
): Power {
  const bySize = groups.filter((group) => group !== control).sort((a, b) => a.rows.length - b.rows.length);
  const pairs = bySize.flatMap((a, i) =>
    (control ? [control] : bySize.slice(i + 1)).map((b) => ({ a, b, se: means.contrast(a, b).se })),
  );
  const weakest = pairs.reduce((worst, pair) => (pair.se > worst.se ? pair : worst));
  return {
    n_1: weakest.a.rows.length,
    n_2: weakest.b.rows.length,
    sd: means.sd,
    power: POWER,
    detectable: detectableShift(means.df, alpha, POWER) * weakest.se,
    planned:
      difference === undefined
        ? undefined
        : { difference, n_needed: sampleSizeFor(Math.abs(difference) / means.sd, alpha, POWER) },
  };
}
