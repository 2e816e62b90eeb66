import type { Point } from '../core/figure.ts';
import { indexOfMax, type Path } from './curve.ts';
import { MOST_POINTS, thinned } from './drawing.ts';

/** Below this share of the peak, a fall of the load is bedding-in. */
const LEAST_TURN = 0.15;
/** EN 26891 unloads to a quarter of the load reached. A crack rarely takes half of it and is then recovered from. */
const UNLOADED = 0.5;
/** The drawing goes on to this multiple of the turning load, to show the reloading join the curve. */
const REJOINED = 1.15;

/** The record up to just beyond its unloading loop, thinned at that scale. Undefined if it has no loop before its peak. */
export function unloadingLoop({ u, F }: Path): Point[] | undefined {
  const peak = indexOfMax(F);
  let turn = 0;
  let end = 0;
  for (; end < peak; end++) {
    turn = Math.max(turn, F[end]);
    if (turn > LEAST_TURN * F[peak] && F[end] < UNLOADED * turn) break;
  }
  if (end >= peak) return undefined;
  while (end < peak && F[end] < REJOINED * turn) end++;
  return thinned({ u: u.subarray(0, end + 1), F: F.subarray(0, end + 1) }, MOST_POINTS.monotonic);
}
