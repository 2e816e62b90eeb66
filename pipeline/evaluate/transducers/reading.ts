import { median } from '../../numerics/summary.ts';
import { firstReaching, type Units } from '../curve.ts';
import { noiseOf, rangeOf } from '../noise.ts';
import type { Transducer } from '../signals.ts';

/** A standing transducer stays within this much noise, or flickers by one step of its resolution. */
const BAND = { sigmas: 8, steps: 1.5 };
/** A dead transducer gives nothing but noise, so its range is widened until it is no bound on that. */
const DEAD_RANGE = 50;
/** Among so many steps, one is as small as the resolution. */
const PROBED_STEPS = 500;
/** Three stretches of the elastic range, whose median survives a jump in one. */
const ELASTIC_SHARES = [0.1, 0.2, 0.3, 0.4];

/** The positive load against which transducers are judged. */
export interface Loading {
  F: Float64Array;
  highest: number;
  noise: number;
  time?: Float64Array;
  units: Units;
  /** It goes back and forth, so the load also changes while play in the rig is taken up. */
  isCyclic?: boolean;
}

/** A transducer with the measures of what is usual for it, in mm and N. */
export interface Reading extends Transducer {
  range: number;
  noise: number;
  /** Readings that differ by less are the same, given noise and resolution. */
  band: number;
  /** Displacement per load early in the test. */
  compliance: number;
}

/** A smallest step above this share of the range shows a coarse record, not a coarse transducer. */
const COARSEST_RESOLUTION = 0.003;

function resolutionOf(u: Float64Array): number {
  const stride = Math.ceil(u.length / PROBED_STEPS);
  let least = Infinity;
  for (let i = 1; i < u.length; i += stride) {
    const step = Math.abs(u[i] - u[i - 1]);
    if (step > 0 && step < least) least = step;
  }
  return least;
}

function complianceOf(u: Float64Array, { F, highest }: Loading): number {
  const at: number[] = [];
  for (const share of ELASTIC_SHARES) at.push(firstReaching(F, share * highest, at.at(-1)));
  const slopes = at.slice(1).map((index, k) => (u[index] - u[at[k]]) / (F[index] - F[at[k]]));
  return Math.max(0, median(slopes.filter(Number.isFinite)) || 0);
}

/** A hysteresis whose mean step is above this share of its range was read by hand, in steps too uneven to show a fault. */
const COARSE_STEP = 0.01;

export function isCoarseHysteresis({ u, range }: Reading, { isCyclic = false }: Loading): boolean {
  if (!isCyclic) return false;
  const travel = u.reduce((total, value, i) => (i > 0 ? total + Math.abs(value - u[i - 1]) : 0), 0);
  return travel > COARSE_STEP * range * u.length;
}

export function readingOf(transducer: Transducer, loading: Loading): Reading {
  const { u } = transducer;
  const range = rangeOf(u);
  const noise = noiseOf(u, DEAD_RANGE * range);
  const band = Math.max(BAND.sigmas * noise, BAND.steps * Math.min(resolutionOf(u), COARSEST_RESOLUTION * range));
  return { ...transducer, range, noise, band, compliance: complianceOf(u, loading) };
}
