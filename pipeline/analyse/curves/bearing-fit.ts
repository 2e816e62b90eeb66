import { saturation } from '../../models/bearing/saturation.ts';
import { tCritical } from '../../numerics/distributions.ts';
import { descend } from '../../numerics/levenberg-marquardt.ts';
import { seededRandom } from '../../numerics/random.ts';
import { mean, sum, variance } from '../../numerics/summary.ts';
import { addRow, emptyReduction } from '../../numerics/triangular.ts';
import { offsetStrength } from './bearing-offset.ts';

/** The specimens of one contact length. A curve is F / (b f_c90), in mm, at each deformation of the grid. */
export interface Length {
  l: number;
  curves: number[][];
}

export interface Setup {
  grid: number[];
  sides: number;
  lengths: Length[];
  /** Where f_c90 comes from these tests: the same specimens on a grid that resolves the elastic range, and EN 408's shift. */
  offset?: Offset;
}

export interface Offset {
  grid: number[];
  lengths: Length[];
  shift: number;
}

/** k_a, k_b and ℓ_dis per side. */
export type Triple = [number, number, number];

/** From this deformation on, ℓ_dis is constant. Below it, it grows in proportion. */
export const FULL_SPREAD = 5;

/** In mm: what EN 1995-1-1 adds to the contact length on each side. */
export const EN1995_SPREAD = 30;
/** k_b · u at the last station. Below this the curve is still straight, and says nothing about k_a or k_b. */
const LEAST_BEND = 0.2;
/** k_b · u at the first station. Above this the curve is level throughout, and says nothing about k_b. */
const ALREADY_LEVEL = 5;
/** Values usual for softwood, to start from where the stepwise fit gives none. */
const USUAL_START: Triple = [1.5, 0.3, EN1995_SPREAD];

/** A plain sum, as this runs for every resample. */
export function meanCurve(curves: number[][]): number[] {
  return curves[0].map((_, i) => curves.reduce((total, curve) => total + curve[i], 0) / curves.length);
}

export function contactFactor([k_a, k_b]: readonly number[], u: number): number {
  return -k_a * Math.expm1(-k_b * u);
}

export function spread(sides: number, u: number): number {
  return sides * Math.min(1, u / FULL_SPREAD);
}

/** Least squares of y = k_a (1 − e^(−k_b u)) l + ℓ_dis · share, or of its first term alone for two start values. */
function fitCurve(points: { u: number; y: number; l: number; share: number; weight: number }[], start: number[]): number[] {
  const row = new Float64Array(3);
  const linearise = ([k_a, k_b, l_dis = 0]: readonly number[]): ReturnType<typeof emptyReduction> | undefined => {
    if (!(k_b > 0)) return undefined;
    const reduced = emptyReduction(start.length);
    for (const { u, y, l, share, weight } of points) {
      const rise = -Math.expm1(-k_b * u);
      row[0] = weight * rise * l;
      row[1] = weight * k_a * u * (1 - rise) * l;
      row[2] = weight * share;
      addRow(reduced, row, weight * (y - k_a * rise * l - l_dis * share));
    }
    return reduced;
  };
  const fit = descend({ linearise, scale: sum(points.map(({ y, weight }) => (y * weight) ** 2)) }, start, {
    iterations: 200,
    tolerance: 1e-5,
  });
  const first = points[0].u;
  const last = points[points.length - 1].u;
  const determined =
    fit?.converged && fit.parameters[0] > 0 && fit.parameters[1] * last > LEAST_BEND && fit.parameters[1] * first < ALREADY_LEVEL;
  return determined ? fit.parameters : start.map(() => NaN);
}

/** σ_eff / f_c90: the differences of all pairs of mean curves, each weighted by the square of its difference in length. */
export function effectiveStress({ grid, lengths }: Pick<Setup, 'grid' | 'lengths'>, means: number[][]): number[] {
  const centre = mean(lengths.map(({ l }) => l));
  const squares = sum(lengths.map(({ l }) => (l - centre) ** 2));
  return grid.map((_, i) => lengths.reduce((total, { l }, k) => total + (l - centre) * means[k][i], 0) / squares);
}

/** EN 408's strength of the stress under the contact area, in the unit of the curves. */
export function strengthUnderContact(offset: Offset, means = offset.lengths.map(({ curves }) => meanCurve(curves))): number {
  return offsetStrength([0, ...offset.grid], [0, ...effectiveStress(offset, means)], offset.shift);
}

/** Windeck's Eq. 3, per side, for each contact length and deformation. */
export function contributingLengths({ grid, lengths, sides }: Setup, means: number[][], factors: readonly number[]): number[][] {
  return lengths.map(({ l }, k) => grid.map((u, i) => (means[k][i] - contactFactor(factors, u) * l) / sides));
}

/** Windeck's section 3.2: k_a and k_b from the differences, then ℓ_dis from what is left. */
function stepwise(setup: Setup, means: number[][], start?: Triple): Triple {
  const stress = effectiveStress(setup, means);
  const guess = start ?? Object.values(saturation.start?.({ x: setup.grid }, stress) ?? {});
  const [k_a, k_b] = fitCurve(
    setup.grid.map((u, i) => ({ u, y: stress[i], l: 1, share: 0, weight: 1 })),
    guess.slice(0, 2),
  );
  const beyond = contributingLengths(setup, means, [k_a, k_b]).flatMap((lengths) =>
    lengths.filter((_, i) => setup.grid[i] >= FULL_SPREAD),
  );
  return [k_a, k_b, mean(beyond)];
}

/** All three at once. Fitting the mean curves, weighted by their counts, is the same as fitting every record. */
function simultaneous({ grid, lengths, sides }: Setup, means: number[][], start: Triple): Triple {
  const points = lengths.flatMap(({ l, curves }, k) => {
    // Scatter grows with the load, so each length counts relative to its own.
    const weight = Math.sqrt(curves.length) / (l + EN1995_SPREAD * sides);
    return grid.map((u, i) => ({ u, y: means[k][i], l, share: spread(sides, u), weight }));
  });
  return fitCurve(
    points,
    start.map((value, i) => (Number.isFinite(value) ? value : USUAL_START[i])),
  ) as Triple;
}

export interface Interval {
  estimate: number;
  se: number;
  lower: number;
  upper: number;
}

export interface Estimates {
  stepwise: Interval[];
  simultaneous: Interval[];
  /** f_c90, and the stepwise k_a f_c90, as multiples of the f_c90 that the curves are divided by. */
  strength: Interval;
  plateau: Interval;
}

/** The values of `Estimates` in a row. Only the products of k_a and ℓ_dis with f_c90 are fitted, so they go with its inverse. */
function relativeTo(strength: number, first: Triple, second: Triple): number[] {
  const scaled = [first, second].flatMap(([k_a, k_b, l_dis]) => [k_a / strength, k_b, l_dis / strength]);
  return [...scaled, strength, first[0]];
}

/** Gives a standard error to about 5 %. */
const RESAMPLES = 200;

/**
 * Both estimates with 95 % intervals. Specimens are resampled one contact length at a time, n − 1 of n, which makes each
 * variance unbiased; the variances add up, and their degrees of freedom combine by Satterthwaite's rule.
 */
export function estimateBearing(setup: Setup, seed = 1, resamples = RESAMPLES): Estimates {
  const { offset } = setup;
  const means = setup.lengths.map(({ curves }) => meanCurve(curves));
  const fineMeans = offset?.lengths.map(({ curves }) => meanCurve(curves)) ?? [];
  const first = stepwise(setup, means);
  const second = simultaneous(setup, means, first);
  const redrawn = (k: number, picks: number[]): number[] => {
    const meanOf = (lengths: Length[]): number[] => meanCurve(picks.map((pick) => lengths[k].curves[pick]));
    const resampled = means.with(k, meanOf(setup.lengths));
    const strength = offset ? strengthUnderContact(offset, fineMeans.with(k, meanOf(offset.lengths))) : 1;
    return relativeTo(strength, stepwise(setup, resampled, first), simultaneous(setup, resampled, second));
  };
  const estimates = relativeTo(1, first, second);
  const shares = setup.lengths.map(({ curves }, k) => {
    const random = seededRandom(seed, k);
    const draws = Array.from({ length: curves.length > 1 ? resamples : 0 }, () =>
      redrawn(
        k,
        curves.slice(1).map(() => Math.floor(random.uniform() * curves.length)),
      ),
    );
    return { df: curves.length - 1, variances: estimates.map((_, i) => variance(draws.map((draw) => draw[i]))) };
  });
  const intervals = estimates.map((estimate, i): Interval => {
    const total = sum(shares.map(({ variances }) => variances[i]));
    const df = total ** 2 / sum(shares.map((share) => share.variances[i] ** 2 / share.df));
    const margin = total === 0 ? 0 : tCritical(0.025, df) * Math.sqrt(total);
    return { estimate, se: Math.sqrt(total), lower: estimate - margin, upper: estimate + margin };
  });
  return { stepwise: intervals.slice(0, 3), simultaneous: intervals.slice(3, 6), strength: intervals[6], plateau: intervals[7] };
}
