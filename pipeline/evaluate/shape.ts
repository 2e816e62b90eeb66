import { indexOfMax, indexOfMin, firstReaching, type Path } from './curve.ts';
import { cyclesOf, turningLoads } from './cycles.ts';
import { noiseOf } from './noise.ts';
import { envelopeOfRepeatedCycles, excursionsOf } from './reversals.ts';

/** What a colleague sees in a record at a glance. */
export type Shape = 'cycles' | 'loop' | 'hardening' | 'brittle' | 'softening';

/** Shares of the peak: a record that ends above the first is still hardening, and one that was straight to the second broke. */
const HARDENING = 0.98;
const STRAIGHT = { from: 0.2, to: 0.9, within: 1.5 };
/** Free travel of more than this, in mm, is worth taking out. */
const LEAST_SLACK = 0.1;

function upright(values: Float64Array): Float64Array {
  const sign = values[indexOfMax(values)] - values[0] >= values[0] - values[indexOfMin(values)] ? 1 : -1;
  return values.map((value) => sign * (value - values[0]));
}

/** A reversed test turns at least this often on each side under this share of its peak, however far a last push goes beyond. */
const SWINGS = { turns: 2, load: 0.15 };

export function swingsBothWays(path: Path): boolean {
  const least = SWINGS.load * path.F[indexOfMax(path.F)];
  const loads = excursionsOf(path).flatMap(({ turn, amplitude }) => (amplitude > 0 ? [path.F[turn]] : []));
  return [1, -1].every((side) => loads.filter((load) => side * load > least).length >= SWINGS.turns);
}

/** The shape of raw channels in mm and any unit of force, and whether they start with free travel. */
export function glanceAt(raw: Path): { shape: Shape; hasSlack: boolean } {
  const isWhole = (_: number, i: number): boolean => !Number.isNaN(raw.u[i] + raw.F[i]);
  const path = { u: upright(raw.u.filter(isWhole)), F: upright(raw.F.filter(isWhole)) };
  const { u, F } = path;
  const highest = F[indexOfMax(F)];
  const noise = noiseOf(F, highest);
  const slipAt = (share: number): number => u[firstReaching(F, share * highest)];
  const hasSlack = slipAt(0.1) - (slipAt(0.4) - slipAt(0.1)) / 3 > LEAST_SLACK;
  if (envelopeOfRepeatedCycles(path) || swingsBothWays(path)) return { shape: 'cycles', hasSlack };
  const loops = cyclesOf(path, highest, noise).map((cycle) => turningLoads({ F, noise }, cycle));
  if (loops.some(({ upper, lower }) => upper > 0.2 * highest && lower < 0.5 * upper)) return { shape: 'loop', hasSlack };
  const secant = (to: number): number => (slipAt(to) - slipAt(STRAIGHT.from)) / (to - STRAIGHT.from);
  if (secant(STRAIGHT.to) < STRAIGHT.within * secant(0.5) && slipAt(1) < 1.5 * slipAt(STRAIGHT.to))
    return { shape: 'brittle', hasSlack };
  return { shape: F[indexOfMax(u)] > HARDENING * highest ? 'hardening' : 'softening', hasSlack };
}
