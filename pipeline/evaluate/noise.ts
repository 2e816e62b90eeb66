/** Shorter records are too coarse to tell noise or a fault from the curve's own steps. */
export const FEWEST_FOR_NOISE = 50;
/** Distances in standard deviations of the noise. */
export const SIGMAS = {
  /** Hardly a sample lies this far from the true value. */
  sample: 4,
  /** Nor this far from a level that is itself taken from noisy samples. */
  level: 5,
  /** Nor two samples this far from each other. */
  pair: 6,
  /** Not even the highest and the lowest of a whole record. */
  extremes: 10,
};
/** So many second differences give their median to a few per cent. */
const PROBES = 401;
/** The median size of the second difference of unit normal noise. */
const MEDIAN_BEND = 0.6745 * Math.sqrt(6);
/** More than this share of the range is the record's own coarseness, not noise. */
const MOST_NOISE = 0.02;
/** Less than this share is floating-point error. */
const LEAST_NOISE = 1e-9;

/** The noise's standard deviation, from the median second difference, which a smooth curve hardly enters. */
export function noiseOf(values: Float64Array, range: number): number {
  if (values.length < FEWEST_FOR_NOISE) return 0;
  const count = Math.min(values.length - 2, PROBES);
  const bends = new Float64Array(count);
  for (let k = 0; k < count; k++) {
    const i = 1 + Math.floor((k * (values.length - 2)) / count);
    bends[k] = Math.abs(values[i - 1] - 2 * values[i] + values[i + 1]);
  }
  const noise = bends.sort()[count >> 1] / MEDIAN_BEND;
  return noise < LEAST_NOISE * range ? 0 : Math.min(noise, MOST_NOISE * range);
}

/** The distance between the least and the greatest value. */
export function rangeOf(values: Float64Array): number {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  return most - least;
}

/** The samples that differ from the one before by more than `least`. */
export function stepsBeyond(values: Float64Array, least: number): number[] {
  const found = [];
  for (let i = 1; i < values.length; i++) if (Math.abs(values[i] - values[i - 1]) > least) found.push(i);
  return found;
}

/** A usual step is the largest of this many, looked for no farther than a slow channel's longest wait. */
const NEIGHBOURS = 4;
const FARTHEST_NEIGHBOUR = 2000;

/** The largest of the next few steps from a sample, in one direction. A channel that is read seldom repeats itself between them. */
function largestStepFrom(values: Float64Array, start: number, direction: number): number {
  let largest = 0;
  let seen = 0;
  for (let i = start; seen < NEIGHBOURS && Math.abs(i - start) < FARTHEST_NEIGHBOUR; i += direction) {
    const step = Math.abs(values[i + direction] - values[i]);
    if (Number.isNaN(step)) break;
    if (step > 0) seen++;
    largest = Math.max(largest, step);
  }
  return largest;
}

/** How far a channel moves in one step just before sample `from` and just after sample `to`. */
export function usualStep(values: Float64Array, from: number, to: number): number {
  return Math.max(largestStepFrom(values, from, -1), largestStepFrom(values, to, 1));
}
