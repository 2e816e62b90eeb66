import { crossing, firstReaching, indexOfMax, joinedParts, type Curve, type Cycle, type Path } from './curve.ts';
import { SIGMAS } from './noise.ts';

/** A fall by less than this share of the highest load is jitter. */
const LEAST_FALL = 0.05;

/** This share at each end of a fall is left out, as the machine may hold there. */
const LEG_MARGIN = 0.1;
/** A crack's rebound is this many times quicker than loading was, and goes back by less than this share of its travel. */
const JERK = { quicker: 10, travel: 0.25 };
/** A wait lasts this many times as long as the record then takes to leave its noise. */
const LEAST_WAIT = 2;
/** So many samples give a hold's median. They lie within this much noise of its extreme, which is itself an outlier. */
const HOLD = { samples: 400, sigmas: 7 };
/** Shares of a leg: far enough inside to clear a hold, near enough to be extended along a line. */
const INSET = { least: 0.01, most: 1 / 8 };

/**
 * Every fall of the load by more than `least` and `leastShare` of its level, up to where it has regained that level.
 * One that never does has `regained` at the record's length.
 */
export function fallsOf(F: Float64Array, least: number, leastShare = 0): Cycle[] {
  const falls: Cycle[] = [];
  let top = 0;
  let highest = F[0];
  let floor = highest - Math.max(least, leastShare * highest);
  for (let i = 1; i < F.length; i++) {
    if (F[i] > highest) {
      top = i;
      highest = F[i];
      floor = highest - Math.max(least, leastShare * highest);
    } else if (F[i] < floor) {
      let bottom = i;
      for (; i < F.length && F[i] < highest; i++) if (F[i] < F[bottom]) bottom = i;
      falls.push({ top, bottom, regained: i });
      if (i === F.length) break;
      top = i;
      highest = F[i];
      floor = highest - Math.max(least, leastShare * highest);
    }
  }
  return falls;
}

/** In a cycle the displacement goes back with the load. Where it goes on, or only jerks back a little, the specimen has cracked. */
function isUnloading({ u, F }: Path, { top, bottom }: Cycle): boolean {
  const fall = F[top] - F[bottom];
  let leaving = bottom;
  while (leaving > top && F[leaving] < F[top] - LEG_MARGIN * fall) leaving--;
  let arriving = leaving;
  while (F[arriving] > F[bottom] + LEG_MARGIN * fall) arriving++;
  const [low, high] = [F[bottom] + LEG_MARGIN * fall, F[top] - LEG_MARGIN * fall].map((level) => firstReaching(F, level));
  const jerk = high - low > JERK.quicker * (arriving - leaving) && u[leaving] - u[bottom] < JERK.travel * (u[high] - u[low]);
  return u[bottom] < u[leaving] && !jerk;
}

export function cyclesOf(path: Path, highest: number, noise: number): Cycle[] {
  const least = Math.max(LEAST_FALL * highest, SIGMAS.extremes * noise);
  return fallsOf(path.F, least).filter((fall) => fall.regained < path.F.length && isUnloading(path, fall));
}

/** The last sample before the test starts. The wait before it would weigh on every line that is fitted. */
function endOfRest({ u, F }: Path, noise: number, slipNoise: number): number {
  let last = 0;
  while (Math.abs(F[last + 1] - F[0]) <= SIGMAS.level * noise && Math.abs(u[last + 1] - u[0]) <= SIGMAS.level * slipNoise) last++;
  // A finely sampled record takes a while to leave its noise, and is not waiting.
  const leaving = firstReaching(F, F[0] + SIGMAS.extremes * noise, last + 1) - last - 1;
  return last > LEAST_WAIT * leaving ? last - Math.min(last, leaving) : 0;
}

/** Cuts out the wait at the start, and each cycle, from the arrival at its upper load until both that load and its displacement are regained. */
export function firstLoadingOf(path: Path, cycles: Cycle[], noise: number, slipNoise: number): Path {
  const { u, F } = path;
  let from = endOfRest(path, noise, slipNoise);
  if (cycles.length === 0) return { u: u.subarray(from), F: F.subarray(from) };
  const parts: [number, number][] = [];
  for (const [index, { top, regained }] of cycles.entries()) {
    const arrival = Math.min(top, firstReaching(F, F[top] - SIGMAS.sample * noise, from));
    parts.push([from, arrival + 1]);
    // A cycle may regain the load a little before the displacement, and turn back without ever getting there.
    const rejoined = firstReaching(u, u[arrival], regained);
    const next = cycles[index + 1]?.top ?? (rejoined > regained ? indexOfMax(F) : regained);
    from = Math.max(from, Math.min(rejoined, Math.max(regained, next)));
  }
  return joinedParts(path, [...parts, [from, u.length]]);
}

/** The loads between which a cycle runs: the medians of its holds, or its turning points. */
export function turningLoads(
  { F, noise }: Pick<Curve, 'F' | 'noise'>,
  { top, bottom, regained }: Cycle,
): { upper: number; lower: number } {
  const level = (turn: number, from: number, to: number): number => {
    if (noise === 0) return F[turn];
    const near: number[] = [];
    const stride = Math.ceil((to - from) / HOLD.samples);
    for (let i = from + ((turn - from) % stride); i < to; i += stride)
      if (Math.abs(F[i] - F[turn]) <= HOLD.sigmas * noise) near.push(F[i]);
    return Float64Array.from(near).sort()[near.length >> 1];
  };
  return { upper: level(top, 0, bottom), lower: level(bottom, top, regained) };
}

/**
 * The displacements at which one leg of the cycle leaves and reaches its two loads. At the loads themselves the record
 * may be holding, so they are read a little inside the leg and extended along it.
 */
export function legEnds(curve: Curve, from: number, to: number, loads: [number, number]): [number, number] {
  const span = loads[1] - loads[0];
  const inset =
    Math.sign(span) * Math.min(Math.max(SIGMAS.pair * curve.noise, INSET.least * Math.abs(span)), INSET.most * Math.abs(span));
  const end = (load: number, inwards: number): number => {
    const [near, far] = [1, 3].map((steps) => crossing(curve, load + steps * inwards, from, to, curve.noise));
    return near - (far - near) / 2;
  };
  return [end(loads[0], inset), end(loads[1], -inset)];
}
