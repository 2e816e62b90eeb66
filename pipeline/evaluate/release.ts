import { elasticLine, firstReaching, indexOfMax, joinedParts, type Curve, type Path } from './curve.ts';
import { DEAD_BAND } from './reversals.ts';
import { SIGMAS } from './noise.ts';

/** A fall is sudden if the same rise took this many times as many samples. */
const SUDDEN = 10;
/** In unloading, the displacement goes back by at least this share of what the first stiffness gives. */
const LEAST_RETURN = 0.25;
/** A smaller fall of the load, as a share of it, needs no explaining. */
const LEAST_FALL = 0.02;

/** Shares of the load at the turn: where a fall leaves the plateau, where it is past doubt, and how far it tells. */
const FALL = { begins: 0.95, certain: 0.9, followedTo: 0.5 };
/** A transducer that is thrown off as the specimen breaks goes back within these steps, by this share of its reading. */
const THROWN_OFF = { steps: 2, share: 0.5 };

/** Cuts out each stretch after the peak in which the displacement goes back and comes to the same point again. */
function withoutLateCycles(path: Path, peak: number, last: number): Path {
  const { u, F } = path;
  const deadBand = DEAD_BAND * u[last];
  const parts: [number, number][] = [];
  let from = 0;
  let farthest = peak;
  for (let i = peak; i < last; i++) {
    if (u[i] > u[farthest]) farthest = i;
    if (u[i] >= u[farthest] - deadBand || F[i] >= F[farthest]) continue;
    parts.push([from, farthest + 1]);
    from = firstReaching(u, u[farthest], i);
    // The load takes a little further to come back to the curve.
    const rejoined = Math.min(last, firstReaching(u, u[farthest] + deadBand, from));
    from += indexOfMax(F.subarray(from, rejoined + 1));
    i = farthest = from;
  }
  return parts.length === 0 ? path : joinedParts(path, [...parts, [from, u.length]]);
}

/** The sample of the highest load among those at the largest displacement. */
function turningPoint({ u, F }: Path, farthest: number, band: number): number {
  let last = farthest;
  while (u[last + 1] >= u[farthest] - band) last++;
  return farthest + indexOfMax(F.subarray(farthest, last + 1));
}

/** Whether the load's fall after `turn` is the machine letting go, as the displacement going back with it shows. */
function isRelease({ u, F }: Path, turn: number, stiffness: number, band: number): boolean {
  let leaving = turn;
  let fallen = turn;
  for (let i = turn; i < F.length && F[fallen] >= FALL.followedTo * F[turn]; i++) {
    if (F[i] >= FALL.begins * F[turn] && F[fallen] >= FALL.certain * F[turn]) leaving = i;
    if (F[i] < F[fallen]) fallen = i;
  }
  const fall = F[turn] - F[fallen];
  if (fall < LEAST_FALL * F[turn]) return false;
  const back = u[turn] - u[fallen];
  const steps = Math.max(1, fallen - leaving);
  const sudden = SUDDEN * steps < firstReaching(F, F[leaving]) - firstReaching(F, F[fallen]);
  if (!(back >= (LEAST_RETURN * fall) / stiffness)) return !sudden && back > band;
  return !sudden || steps > THROWN_OFF.steps || back < THROWN_OFF.share * u[turn];
}

/** First loading without what follows the peak and is no softening: further cycles, and the unloading that ends a test. */
export function withoutLateUnloading(curve: Curve): Path {
  const peak = indexOfMax(curve.envelope.F);
  const highest = curve.envelope.F[peak];
  const farthest = indexOfMax(curve.envelope.u);
  const path = withoutLateCycles(curve.envelope, peak, farthest);
  const band = SIGMAS.sample * curve.slipNoise;
  const turn = turningPoint(path, farthest - (curve.envelope.u.length - path.u.length), band);
  if (turn < peak && highest > path.F[turn] + SIGMAS.pair * curve.noise) return path;
  const stiffness = elasticLine(curve, highest).slope;
  if (!isRelease(path, turn, stiffness, band)) return path;
  const length = Math.max(turn, peak) + 1;
  return { u: path.u.subarray(0, length), F: path.F.subarray(0, length) };
}
