import { interpolate } from '../../numerics/summary.ts';

/** EN 408 takes the line through these shares of the strength, and shifts it by this share of the gauge length. */
const WINDOW = { from: 0.1, to: 0.4 };
export const PERMANENT_STRAIN = 0.01;
/** The estimate settles within a few rounds, to a share far below the scatter of any test. */
const MOST_ROUNDS = 100;
const SETTLED = 1e-4;
/** An estimate whose line never meets the curve is cut to this share, a step too small to skip the elastic range. */
const RETREAT = 0.7;

function deformationAt(u: number[], stress: number[], level: number): number {
  const at = stress.findIndex((value) => value >= level);
  return at < 1 ? NaN : interpolate(stress.slice(at - 1, at + 1), u.slice(at - 1, at + 1), level);
}

/** The highest stress up to where the shifted line for this estimate meets the curve. */
function nextEstimate(u: number[], stress: number[], estimate: number, shift: number): number {
  const from = deformationAt(u, stress, WINDOW.from * estimate);
  const to = deformationAt(u, stress, WINDOW.to * estimate);
  const slope = ((WINDOW.to - WINDOW.from) * estimate) / (to - from);
  const above = (i: number): number => stress[i] - WINDOW.from * estimate - slope * (u[i] - from - shift);
  const at = u.findIndex((value, i) => value > to && above(i) <= 0);
  if (at < 1) return NaN;
  const share = above(at - 1) / (above(at - 1) - above(at));
  return Math.max(...stress.slice(0, at), stress[at - 1] + share * (stress[at] - stress[at - 1]));
}

/** EN 408's rule on a curve that starts at the origin, with the shift in mm. NaN if it settles on no point. */
export function offsetStrength(u: number[], stress: number[], shift: number): number {
  let estimate = Math.max(...stress);
  for (let round = 0; round < MOST_ROUNDS && estimate > 0; round++) {
    const next = nextEstimate(u, stress, estimate, shift);
    if (Math.abs(next - estimate) <= SETTLED * estimate) return next;
    estimate = Number.isNaN(next) ? RETREAT * estimate : next;
  }
  return NaN;
}
