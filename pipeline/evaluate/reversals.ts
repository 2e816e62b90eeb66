import { indexOfMax, indexOfMin, type Path } from './curve.ts';
import { noiseOf, rangeOf, SIGMAS } from './noise.ts';

/** The displacement has reversed once it has gone back by this share of the largest amplitude. */
export const DEAD_BAND = 0.02;
/** Cycles whose amplitudes differ by less than this share belong to one step of the loading history. */
const SAME_AMPLITUDE = 0.05;
/** Where a cycle's highest load comes before this share of its amplitude, its reversal point enters the envelope too. */
const EARLY_PEAK = 0.9;
/** A push enters with its whole curve if it more than doubles an amplitude that is above this share of the largest. */
const LEAST_DOUBLED = 0.1;
const DOUBLED = 2;

/** Samples within the noise of a reversal, but at most this share of its amplitude, are a hold at it. */
const HOLD_BAND = 0.005;

export type Side = 1 | -1;

/** The way from one reversal of the displacement to the next. */
export interface Excursion {
  side: Side;
  from: number;
  /** The sample of its reversal. */
  turn: number;
  /** The same, unless the load relaxes in a hold there: then the sample of the hold's highest load. */
  arrival: number;
  /** As a magnitude; negative if it does not get to its side of zero. */
  amplitude: number;
  /** 1 for a primary cycle, 2 and 3 for its repeats, and so on; 0 for one that trails. */
  order: number;
  /** The largest amplitude on this side before it. */
  before: number;
}

function turnsOf(u: Float64Array): { side: Side; turn: number }[] {
  const deadBand = DEAD_BAND * Math.max(u[indexOfMax(u)], -u[indexOfMin(u)]);
  const first = u.findIndex((value) => Math.abs(value - u[0]) > deadBand);
  if (first < 0) return [];
  const turns = [];
  let side: Side = u[first] > u[0] ? 1 : -1;
  let turn = first;
  for (let i = first + 1; i < u.length; i++) {
    if (side * (u[i] - u[turn]) > 0) turn = i;
    else if (side * (u[turn] - u[i]) > deadBand) {
      turns.push({ side, turn });
      side = side > 0 ? -1 : 1;
      turn = i;
    }
  }
  return [...turns, { side, turn }];
}

function arrivalAt({ u, F }: Path, side: Side, from: number, turn: number, noise: number): number {
  const band = Math.min(SIGMAS.extremes * noise, HOLD_BAND * Math.abs(u[turn]));
  let arrival = turn;
  for (let i = from; i < turn; i++) if (side * (u[turn] - u[i]) <= band && side * F[i] > side * F[arrival]) arrival = i;
  return arrival;
}

/** Splits a record at the reversals of its displacement, and says which excursions are primary, repeats, or trailing. */
export function excursionsOf(path: Path): Excursion[] {
  const { u } = path;
  const noise = noiseOf(u, rangeOf(u));
  const states = new Map([1, -1].map((side) => [side, { largest: 0, primary: 0, count: 0 }]));
  return turnsOf(u).map(({ side, turn }, index, turns) => {
    const state = states.get(side) ?? { largest: 0, primary: 0, count: 0 };
    const amplitude = side * u[turn];
    const before = state.largest;
    if (amplitude > (1 + SAME_AMPLITUDE) * before) Object.assign(state, { primary: amplitude, count: 0 });
    const counts = amplitude > 0 && amplitude >= (1 - SAME_AMPLITUDE) * state.primary;
    state.largest = Math.max(before, amplitude);
    const from = turns[index - 1]?.turn ?? 0;
    return {
      side,
      from,
      turn,
      arrival: arrivalAt(path, side, from, turn, noise),
      amplitude,
      order: counts ? ++state.count : 0,
      before,
    };
  });
}

/** The samples of an excursion that enter an envelope. */
function envelopeSamples(
  { u, F }: Path,
  { side, from, turn, arrival, amplitude, order, before }: Excursion,
  largest: number,
): number[] {
  const samples = Array.from({ length: turn - from + 1 }, (_, offset) => from + offset);
  const pushes = order === 1 && amplitude > DOUBLED * before && (before > LEAST_DOUBLED * largest || amplitude === largest);
  if (pushes) return samples.filter((i) => side * u[i] > before);
  const highest = samples.reduce((best, i) => (side * F[i] > side * F[best] ? i : best));
  return side * u[highest] < EARLY_PEAK * amplitude ? [highest, arrival] : [highest];
}

/** The envelope of one side through its first, second or third cycles, from the origin and as magnitudes. */
export function sideEnvelope(path: Path, excursions: Excursion[], side: Side, order = 1): Path {
  const own = excursions.filter((excursion) => excursion.side === side);
  const largest = own.reduce((most, { amplitude }) => Math.max(most, amplitude), 0);
  const u = [0];
  const F = [0];
  for (const excursion of own.filter((candidate) => candidate.order === order)) {
    const reached = u[u.length - 1];
    for (const i of envelopeSamples(path, excursion, largest)) {
      if (side * path.u[i] <= reached) continue;
      u.push(side * path.u[i]);
      F.push(side * path.F[i]);
    }
  }
  return { u: Float64Array.from(u), F: Float64Array.from(F) };
}

/** A test is cyclic if it turns back at least this often at more than this share of its peak. Seating and the standards' loop stay below. */
const CYCLIC = { turns: 3, load: 0.5 };
/** A turn unloads if the load then falls below this share of itself. Less is a transducer's wobble. */
const UNLOADED = 0.5;

/** The envelope of a record that is loaded in repeated cycles; undefined for a monotonic one. */
export function envelopeOfRepeatedCycles(path: Path): Path | undefined {
  const { F } = path;
  const highest = F[indexOfMax(F)];
  const excursions = excursionsOf(path);
  const unloads = ({ side, turn }: Excursion, index: number): boolean =>
    side * F[turn] > CYCLIC.load * highest &&
    index + 1 < excursions.length &&
    side * F[excursions[index + 1].turn] < UNLOADED * side * F[turn];
  return excursions.filter(unloads).length >= CYCLIC.turns ? sideEnvelope(path, excursions, 1) : undefined;
}
