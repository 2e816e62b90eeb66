import { mean, standardDeviation } from '../../numerics/summary.ts';
import {
  contactFactor,
  contributingLengths,
  effectiveStress,
  EN1995_SPREAD,
  estimateBearing,
  meanCurve,
  spread,
  type Estimates,
  type Interval,
  type Setup,
} from './bearing-fit.ts';
import { findDoubts, misfitOf, withoutNegativeLength, type Doubts, type Misfit } from './bearing-misfit.ts';

/** The specimens whose load spreads to the same number of sides. */
export interface BearingSample {
  setup: Setup;
  /** The mean width, at which loads are given. */
  width: number;
  /** The mean f_c90. */
  strength: number;
}

/** Test, model and EN 1995-1-1 in N, and the k_c90 that would make the last meet the first. */
export type Load = Record<'sides' | 'l' | 'u' | 'test' | 'model' | 'en1995' | 'k_c90', number>;

/** Means over the contact lengths at one deformation. */
export type Deformation = Record<'sides' | 'u' | 'test_over_model' | 'test_over_en1995' | 'k_c90' | 'l_dis', number>;

/** Values along the grid: from the tests, and from the stepwise model. */
interface Courses {
  stress: { pairs: number[][]; weighted: number[]; model: number[] };
  contributingLength: { tests: number[][]; model: number[] };
}

export interface BearingCase extends Courses {
  setup: Setup;
  /** f_c90, and the stepwise k_a f_c90, in N/mm². */
  strength: Interval;
  plateau: Interval;
  stepwise: Interval[];
  simultaneous: Interval[];
  misfits: Record<'stepwise' | 'simultaneous', Misfit>;
  doubts: Doubts;
  /** By contact length, then along the grid. */
  loads: Load[][];
  deformations: Deformation[];
}

export interface BearingResult {
  cases: BearingCase[];
  /** At whole millimetres. */
  loads: Load[];
  /** Of test over model in `loads`. */
  ratio: { n: number; mean: number; cov: number };
  /** Every parameter was found, but not every interval. */
  lacksIntervals: boolean;
}

function loadsOf({ setup, width, strength }: BearingSample, estimates: number[], k_c90: number): Load[][] {
  const { grid, sides, lengths } = setup;
  const toForce = width * strength;
  return lengths.map(({ l, curves }) => {
    const effective = l + sides * Math.min(EN1995_SPREAD, l);
    return meanCurve(curves).map((test, i) => {
      const model = contactFactor(estimates, grid[i]) * l + estimates[2] * spread(sides, grid[i]);
      return {
        sides,
        l,
        u: grid[i],
        test: test * toForce,
        model: model * toForce,
        en1995: k_c90 * effective * toForce,
        k_c90: test / effective,
      };
    });
  });
}

function coursesOf(setup: Setup, estimates: number[], strength: number): Courses {
  const { grid, lengths } = setup;
  const means = lengths.map(({ curves }) => meanCurve(curves));
  const stressBetween = (shorter: number, longer: number): number[] =>
    grid.map((_, i) => (strength * (means[longer][i] - means[shorter][i])) / (lengths[longer].l - lengths[shorter].l));
  const indices = [...lengths.keys()];
  return {
    stress: {
      pairs: indices.flatMap((shorter) => indices.slice(shorter + 1).map((longer) => stressBetween(shorter, longer))),
      weighted: effectiveStress(setup, means).map((value) => value * strength),
      model: grid.map((u) => strength * contactFactor(estimates, u)),
    },
    contributingLength: {
      tests: contributingLengths(setup, means, estimates),
      model: grid.map((u) => estimates[2] * spread(1, u)),
    },
  };
}

function deformationsOf({ grid, sides }: Setup, loads: Load[][], contributing: number[][]): Deformation[] {
  const deformations = grid.map((u, i) => ({
    sides,
    u,
    test_over_model: mean(loads.map((curve) => curve[i].test / curve[i].model)),
    test_over_en1995: mean(loads.map((curve) => curve[i].test / curve[i].en1995)),
    k_c90: mean(loads.map((curve) => curve[i].k_c90)),
    l_dis: mean(contributing.map((curve) => curve[i])),
  }));
  return deformations.filter(({ u }) => Number.isInteger(u));
}

function times({ estimate, se, lower, upper }: Interval, factor: number): Interval {
  return { estimate: estimate * factor, se: se * factor, lower: lower * factor, upper: upper * factor };
}

function assessCase(sample: BearingSample, fits: Estimates, k_c90: number): BearingCase {
  const { setup, strength } = sample;
  const misfits = { stepwise: misfitOf(setup, fits.stepwise), simultaneous: misfitOf(setup, fits.simultaneous) };
  const stepwise = withoutNegativeLength(fits.stepwise);
  const estimates = stepwise.map(({ estimate }) => estimate);
  const loads = loadsOf(sample, estimates, k_c90);
  const courses = coursesOf(setup, estimates, strength);
  return {
    setup,
    strength: times(fits.strength, strength),
    plateau: times(fits.plateau, strength),
    stepwise,
    simultaneous: withoutNegativeLength(fits.simultaneous),
    misfits,
    doubts: findDoubts(fits.stepwise, fits.simultaneous, Object.values(misfits)),
    loads,
    deformations: deformationsOf(setup, loads, courses.contributingLength.tests),
    ...courses,
  };
}

export function calculateBearing(samples: BearingSample[], k_c90: number, seed?: number): BearingResult {
  const fits = samples.map(({ setup }) => estimateBearing(setup, seed));
  const intervals = fits.flatMap(({ stepwise, simultaneous }) => [...stepwise, ...simultaneous]);
  const cases = samples.map((sample, i) => assessCase(sample, fits[i], k_c90));
  const loads = cases.flatMap((own) => own.loads.flat()).filter(({ u }) => Number.isInteger(u));
  const ratios = loads.map(({ test, model }) => test / model).filter(Number.isFinite);
  return {
    cases,
    loads,
    ratio: { n: ratios.length, mean: mean(ratios), cov: standardDeviation(ratios) / mean(ratios) },
    lacksIntervals: intervals.every(({ estimate }) => Number.isFinite(estimate)) && intervals.some(({ se }) => Number.isNaN(se)),
  };
}
