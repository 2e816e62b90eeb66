import { mean, sum } from '../../numerics/summary.ts';
import { contactFactor, meanCurve, spread, type Interval, type Setup } from './bearing-fit.ts';

/** Root mean squares of test minus model, each mean curve over its own highest load. */
export interface Misfit {
  total: number;
  /** What is left when the model is scaled to each contact length, which takes out the scatter of strength between series. */
  shape: number;
}

/** The bound of a good fit of the embedding curve serves here too. */
const LARGEST_SHAPE_MISFIT = 0.03;
/** The mean strengths of small series scatter by about half of this. */
const LARGEST_MISFIT = 0.1;
/** Two estimates disagree if one is this many times the other, and chance does not explain it. */
const LARGEST_RATIO = 1.2;
const STANDARD_ERRORS_BY_CHANCE = 2;
/** In mm. A contributing length below this is negative by more than rounding. */
const LEAST_LENGTH = -0.5;

export function misfitOf({ grid, lengths, sides }: Setup, fit: Interval[]): Misfit {
  const estimates = fit.map(({ estimate }) => estimate);
  const squares = lengths.map(({ l, curves }) => {
    const test = meanCurve(curves);
    const model = grid.map((u) => contactFactor(estimates, u) * l + estimates[2] * spread(sides, u));
    const highest = Math.max(...test);
    const meanSquare = (scale: number): number => mean(test.map((load, i) => ((load - scale * model[i]) / highest) ** 2));
    const bestScale = sum(test.map((load, i) => load * model[i])) / sum(model.map((load) => load ** 2));
    return { total: meanSquare(1), shape: meanSquare(bestScale) };
  });
  return { total: Math.sqrt(mean(squares.map(({ total }) => total))), shape: Math.sqrt(mean(squares.map(({ shape }) => shape))) };
}

function disagree(first: Interval, second: Interval): boolean {
  const larger = Math.max(first.estimate, second.estimate);
  const smaller = Math.min(first.estimate, second.estimate);
  // Both fits rest on the same specimens, so their difference scatters less than the less certain of them.
  const byChance = STANDARD_ERRORS_BY_CHANCE * (Math.min(first.se, second.se) || 0);
  return larger > LARGEST_RATIO * smaller && larger - smaller > byChance;
}

const hasNegativeLength = (fit: Interval[]): boolean => fit[2].estimate < LEAST_LENGTH;

export function withoutNegativeLength(fit: Interval[]): Interval[] {
  return hasNegativeLength(fit) ? fit.with(2, { estimate: NaN, se: NaN, lower: NaN, upper: NaN }) : fit;
}

/** All that speaks against the parameters of one case of spreading. */
export interface Doubts {
  undetermined: boolean;
  poorFit: boolean;
  /** The indices of the parameters on which the two fits disagree. */
  disputed: number[];
  negativeLength: boolean;
}

export function findDoubts(stepwise: Interval[], simultaneous: Interval[], misfits: Misfit[]): Doubts {
  const first = withoutNegativeLength(stepwise);
  const second = withoutNegativeLength(simultaneous);
  return {
    undetermined: [...stepwise, ...simultaneous].some(({ estimate }) => Number.isNaN(estimate)),
    poorFit: misfits.some(({ total, shape }) => total > LARGEST_MISFIT || shape > LARGEST_SHAPE_MISFIT),
    disputed: [...first.keys()].filter((i) => disagree(first[i], second[i])),
    negativeLength: [stepwise, simultaneous].some(hasNegativeLength),
  };
}
