import { addRow, backSubstitute, columnNorms, dot, forwardSubstitute, selectColumns, type Reduced } from './triangular.ts';

/** A parameter this small may just be passing through zero. */
const NEAR_ZERO = 1e-6;
/** Against the size of the data. A parameter that moves the model less is lost in rounding. */
const LEAST_EFFECT = 1e-11;
/** The square of the relative rounding of an observation. */
const SQUARED_ROUNDING = 1e-30;
/** The relative rounding of a sum of many squares. */
const SUM_ROUNDING = 1e-14;
/** Residuals this near to a right angle with every derivative mark a minimum. */
const LEVEL_COSINE = 1e-6;
/** Relative. A smaller step changes only the last bits of a parameter. */
const LEAST_STEP = 1e-15;
/** Against the residuals. Within a smaller trust region nothing can change. */
const LEAST_RADIUS = 1e-17;
/** Actual over predicted gain, with the limits of Moré (1978): below this the region shrinks. */
const POOR_GAIN = 0.25;
/** Above this it grows. */
const GOOD_GAIN = 0.75;
/** Below this the step is not taken. */
const LEAST_GAIN = 1e-4;

export interface Problem {
  /** The Jacobian and residuals at a point, reduced by QR. Undefined where the model cannot be evaluated. */
  linearise(parameters: readonly number[]): Reduced | undefined;
  /** The sum of the squared observations, which says when residuals are mere rounding. */
  scale: number;
  lower?: readonly number[];
  upper?: readonly number[];
}

export interface Descent {
  parameters: number[];
  reduced: Reduced;
  rss: number;
  converged: boolean;
  /** The parameters that a bound holds back. */
  atBound: number[];
}

const rssOf = (reduced: Reduced): number => dot(reduced.z, reduced.z) + reduced.remainder;

/** Whether a parameter has run off to where it no longer moves the model, such as k in 1 − exp(−k x). */
export function hasRunOff(value: number, columnNorm: number, scale: number): boolean {
  const size = Math.abs(value);
  return columnNorm === 0 || (size > NEAR_ZERO && columnNorm * Math.max(1, size) < LEAST_EFFECT * Math.sqrt(scale));
}

/** The step that lowers the residuals most within a radius, measured in `scales` (Moré 1978, section 5). */
function trustedStep(reduced: Reduced, scales: number[], radius: number): { step: number[]; length: number; damped: boolean } {
  const least = 1e-26;
  let damping = least;
  for (let attempt = 0; ; attempt++) {
    const { R, z } = copyTriangle(reduced);
    scales.forEach((scale, i) =>
      addRow(
        { R, z, remainder: 0 },
        scales.map((_, j) => (i === j ? Math.sqrt(damping) * scale : 0)),
        0,
      ),
    );
    const step = backSubstitute(R, z);
    const length = Math.hypot(...step.map((value, i) => value * scales[i]));
    if (!(length > 1.1 * radius) || attempt === 30) return { step, length, damped: damping > least };
    const q = forwardSubstitute(
      R,
      step.map((value, i) => (scales[i] ** 2 * value) / length),
    );
    damping += (length - radius) / radius / dot(q, q);
  }
}

function copyTriangle({ R, z }: Reduced): Pick<Reduced, 'R' | 'z'> {
  return { R: R.map((row) => [...row]), z: [...z] };
}

/** Levenberg-Marquardt in a scaled trust region, with bounds by an active set. Undefined if the start cannot be evaluated. */
export function descend(
  problem: Problem,
  start: readonly number[],
  { iterations = 1000, tolerance = 1e-10 } = {},
): Descent | undefined {
  const clamp = (value: number, i: number): number =>
    Math.max(problem.lower?.[i] ?? -Infinity, Math.min(problem.upper?.[i] ?? Infinity, value));
  let parameters = start.map(clamp);
  let reduced = problem.linearise(parameters);
  if (!reduced) return undefined;
  const all = parameters.map((_, i) => i);
  let scales = columnNorms(reduced.R).map((norm) => norm || 1);
  let radius = Math.hypot(...parameters.map((value, i) => value * scales[i])) || Math.sqrt(rssOf(reduced)) || 1;
  let lastGain = Infinity;

  for (let iteration = 0; ; iteration++) {
    const current: Reduced = reduced;
    const rss = rssOf(current);
    const downhill = all.map((i) => current.R.reduce((total, row, k) => total + row[i] * current.z[k], 0));
    const atBound = all.filter((i) => parameters[i] === (downhill[i] < 0 ? problem.lower : problem.upper)?.[i]);
    const free = all.filter((i) => !atBound.includes(i));
    const local = atBound.length > 0 ? selectColumns(current, free) : current;
    const done = (converged: boolean): Descent => ({ parameters, reduced: current, rss, converged, atBound });

    // What a full Gauss-Newton step could still gain, against the residuals: Bates and Watts' relative offset.
    const gain = dot(local.z, local.z);
    const rounding = SQUARED_ROUNDING * problem.scale;
    if (gain <= tolerance ** 2 * rss + rounding) return done(true);
    const noise = SUM_ROUNDING * Math.sqrt(rss * problem.scale) + SUM_ROUNDING * rss + 100 * rounding;
    // Once the gain is lost in the rounding of the sum, steps are taken on trust for as long as the gain keeps falling.
    const polishing = gain <= noise;
    if (polishing && gain >= lastGain) return done(true);
    const norms = columnNorms(current.R);
    const level = free.every(
      (i) =>
        hasRunOff(parameters[i], norms[i], problem.scale) ||
        Math.abs(downhill[i]) <= LEVEL_COSINE * norms[i] * Math.sqrt(rss + 1e12 * rounding),
    );
    if (iteration >= iterations) return done(polishing);

    scales = scales.map((scale, i) => Math.max(scale, norms[i]));
    const { step, length, damped } = trustedStep(
      local,
      free.map((i) => scales[i]),
      polishing ? Infinity : radius,
    );
    const trial = parameters.map((value, i) => (free.includes(i) ? clamp(value + step[free.indexOf(i)], i) : value));
    const taken = trial.map((value, i) => value - parameters[i]);
    const moved = current.R.map((row) => dot(row, taken));
    const predicted = 2 * dot(moved, current.z) - dot(moved, moved);
    if (
      taken.every((value, i) => Math.abs(value) <= LEAST_STEP * Math.abs(parameters[i])) ||
      !(radius > LEAST_RADIUS * Math.sqrt(rss))
    ) {
      return done(polishing || level);
    }

    const next = problem.linearise(trial);
    const actual = next ? rss - rssOf(next) : -Infinity;
    if (polishing && actual < -noise) return done(true);
    const ratio = predicted > 0 ? actual / predicted : -1;
    if (!(ratio > POOR_GAIN)) radius = Math.min(radius, length) * (ratio < 0 ? 0.25 : 0.5);
    else if (ratio > GOOD_GAIN || !damped) radius = 2 * length;
    if (next && (ratio > LEAST_GAIN || polishing)) {
      parameters = trial;
      reduced = next;
      lastGain = polishing ? gain : Infinity;
    }
  }
}
