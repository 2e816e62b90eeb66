import { stepsBeyond, usualStep, SIGMAS } from '../noise.ts';
import { DEAD_BAND } from '../reversals.ts';
import { isCoarseHysteresis, type Loading, type Reading } from './reading.ts';

/** A further step of more than this share of the first still belongs to the jump. */
const SPREAD = 0.3;
/** A load cell may answer this many samples late. */
const LOAD_LAG = 2;
/** A specimen springs back by no more than this many times what its early stiffness gives. */
const REBOUND = 3;
/** The pace before a jump is taken over so few samples that the curve is straight. */
const PACE_SAMPLES = 4;

/** A change of reading between two samples that the specimen did not make. */
export interface Jump {
  from: number;
  to: number;
  /** In mm, beyond what the transducer moves in that time anyway. */
  size: number;
}

/** A jump is at least this large in mm, and this many times the noise and the steps around it. */
const LEAST_JUMP = { size: 0.01, noises: 10, steps: 4 };
/** A filter may spread it over this many samples. */
const LONGEST_JUMP = 3;
/** Below this share of the peak, a specimen really can slide through its clearance. */
const LEAST_LOAD = 0.05;
/** With a fall of this share of the peak the specimen has broken, and anything may happen to a transducer. */
const BREAKING_FALL = 0.2;
/** A step of load or time that is this many times its neighbours shows a crack or a pause in recording. */
const UNUSUAL = 2.5;

function endOf(u: Float64Array, from: number): number {
  const first = u[from + 1] - u[from];
  let to = from + 1;
  while (to - from < LONGEST_JUMP && (u[to + 1] - u[to]) / first > SPREAD) to++;
  return to;
}

/** Whether load or clock show that the specimen itself moved. */
function specimenMoved({ from, to, size }: Jump, reading: Reading, { F, highest, noise, time }: Loading): boolean {
  if (Math.min(Math.abs(F[from]), Math.abs(F[to])) < LEAST_LOAD * highest) return true;
  const before = Math.max(0, from - 1);
  const after = Math.min(F.length - 1, to + LOAD_LAG);
  const loads = F.subarray(before, after + 1);
  const fall = Math.abs(F[before]) - Math.min(...loads.map(Math.abs));
  if (fall > BREAKING_FALL * highest) return true;
  const change = Math.max(...loads.slice(1).map((load, k) => Math.abs(load - loads[k])));
  const backwards = size * F[from] < 0;
  if (backwards) return Math.abs(size) < REBOUND * Math.max(fall, change) * reading.compliance;
  const paused = time !== undefined && time[to] - time[from] > UNUSUAL * (to - from) * usualStep(time, from, to);
  return paused || change > UNUSUAL * usualStep(F, before, after) + SIGMAS.sample * noise;
}

/** Where a transducer's reading changes at once while the load goes on as before: it slipped, or was set to zero. */
export function jumpsOf(reading: Reading, loading: Loading): Jump[] {
  const { u, noise } = reading;
  if (isCoarseHysteresis(reading, loading)) return [];
  const jumps: Jump[] = [];
  const least = loading.isCyclic ? DEAD_BAND * reading.range : LEAST_JUMP.size;
  for (const step of stepsBeyond(u, Math.max(least, LEAST_JUMP.noises * noise))) {
    const from = step - 1;
    if (from < (jumps.at(-1)?.to ?? 1)) continue;
    const to = endOf(u, from);
    const change = u[to] - u[from];
    if (Math.abs(change) < LEAST_JUMP.steps * (to - from) * usualStep(u, from, to)) continue;
    const earlier = Math.max(jumps.at(-1)?.to ?? 0, from - PACE_SAMPLES);
    const pace = earlier < from ? (u[from] - u[earlier]) / (from - earlier) : 0;
    const jump = { from, to, size: change - pace * (to - from) };
    if (!specimenMoved(jump, reading, loading)) jumps.push(jump);
  }
  return jumps;
}

export function removeJump(u: Float64Array, { from, to, size }: Jump): void {
  for (let i = to; i < u.length; i++) u[i] -= size;
  for (let i = from + 1; i < to; i++) u[i] = u[from] + ((u[to] - u[from]) * (i - from)) / (to - from);
}
