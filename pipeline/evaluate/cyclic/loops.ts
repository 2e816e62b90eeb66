import type { Path } from '../curve.ts';
import { DEAD_BAND, type Excursion, type Side } from '../reversals.ts';

const NMM_PER_JOULE = 1000;
/** The last cycle is complete if its load has come back to this share of that at its last reversal. */
const CLOSED = 0.1;

/** A cycle's way to one side, in magnitudes. */
export interface Half {
  side: Side;
  order: number;
  amplitude: number;
  highest: number;
  atReversal: number;
  /** In a third cycle, the highest load of the first less its own. */
  impairment: number;
}

export interface Loop {
  halves: Half[];
  /** The mean of its sides. */
  amplitude: number;
  stiffness: number;
  /** In J. */
  energy: number;
  damping: number;
  isComplete: boolean;
}

/** The work done up to each sample. */
function workOf({ u, F }: Path): Float64Array {
  const work = new Float64Array(u.length);
  for (let i = 1; i < u.length; i++) work[i] = work[i - 1] + ((F[i] + F[i - 1]) * (u[i] - u[i - 1])) / 2;
  return work;
}

/** The work done until an excursion's load passes zero, or until its start if the load is on its side already. */
function workBefore({ u, F }: Path, work: Float64Array, { side, from, turn }: Excursion): number {
  let i = from;
  while (i <= turn && side * F[i] < 0) i++;
  if (i === from || i > turn) return work[from];
  const share = F[i - 1] / (F[i - 1] - F[i]);
  return work[i - 1] + (F[i - 1] * share * (u[i] - u[i - 1])) / 2;
}

export function highestLoad(F: Float64Array, side: Side): number {
  return F.reduce((most, load) => Math.max(most, side * load), 0);
}

function halvesOf({ F }: Path, excursions: Excursion[]): Half[] {
  const primaryLoads = new Map<Side, number>();
  return excursions.map(({ side, from, turn, arrival, amplitude, order }) => {
    const highest = highestLoad(F.subarray(from, turn + 1), side);
    if (order === 1) primaryLoads.set(side, highest);
    const impairment = order === 3 ? (primaryLoads.get(side) ?? NaN) - highest : NaN;
    return { side, order, amplitude, highest, atReversal: side * F[arrival], impairment };
  });
}

function farthestOn(side: Side, halves: Half[]): Half[] {
  const own = halves.filter((half) => half.side === side && half.amplitude > 0);
  return own.sort((a, b) => b.amplitude - a.amplitude).slice(0, 1);
}

function loopOf(halves: Half[], work: number, isComplete: boolean): Loop {
  const total = (value: (half: Half) => number): number => halves.reduce((sum, half) => sum + value(half), 0);
  const travel = total(({ amplitude }) => amplitude);
  const potential = total(({ amplitude, atReversal }) => (amplitude * atReversal) / 2);
  const bears = halves.every(({ atReversal }) => atReversal > 0);
  return {
    halves,
    amplitude: travel / halves.length,
    stiffness: bears ? total(({ atReversal }) => atReversal) / travel : NaN,
    energy: work / NMM_PER_JOULE,
    damping: isComplete && bears && work >= 0 ? work / (2 * Math.PI * potential) : NaN,
    isComplete,
  };
}

/** The cycles of a record. Each starts towards the side that was loaded first, and their energies add up to the record's. */
export function loopsOf(path: Path, excursions: Excursion[], sides: Side[]): Loop[] {
  const work = workOf(path);
  const all = halvesOf(path, excursions);
  const deadBand = DEAD_BAND * excursions.reduce((most, { amplitude }) => Math.max(most, amplitude), 0);
  const goesOut = ({ side, amplitude }: Excursion): boolean => sides.includes(side) && amplitude > deadBand;
  const leading = excursions.find(goesOut)?.side;
  const starts = excursions.flatMap((excursion, index) => (excursion.side === leading && goesOut(excursion) ? [index] : []));
  const bounds = [0, ...starts.slice(1).map((index) => workBefore(path, work, excursions[index])), work[work.length - 1]];
  const lastLoad = path.F[path.F.length - 1];
  return starts.map((start, k) => {
    const own = all.slice(start, starts[k + 1]);
    const halves = own.filter((half) => sides.includes(half.side) && farthestOn(half.side, own).includes(half));
    const { side, atReversal } = halves[halves.length - 1];
    const closes = k + 1 < starts.length || (halves.length === sides.length && side * lastLoad < CLOSED * atReversal);
    return loopOf(halves, bounds[k + 1] - bounds[k], closes);
  });
}
