import { firstReaching, indexOfMax } from '../curve.ts';
import { rangeOf, SIGMAS } from '../noise.ts';
import type { Jump } from './jumps.ts';
import { isCoarseHysteresis, type Loading, type Reading } from './reading.ts';

/** A loss is gradual if its middle part takes this share of the samples so far. A break takes a few. */
const SINKING = { from: 0.1, to: 0.9, share: 0.02 };
/** A transducer that has jumped comes to rest within this many samples. */
const JUMP_LAG = 2;
/** Within this many bands of its largest reading, a transducer is at the end of its range. */
const END_BANDS = 2;

/** The samples from the last sound one to the next sound one, or to the record's length, between which a transducer stands still. */
export interface Stall {
  from: number;
  to: number;
  /** It stands at its largest reading, and follows again from there: the end of its range. */
  atEnd: boolean;
  /** It comes free with a jump. */
  catchesUp: boolean;
  /** The load hardly changes meanwhile, so the machine may have been stopped instead. */
  doubtful?: boolean;
}

/** A standstill counts from this many samples, and this share of all. */
const FEWEST_SAMPLES = 5;
const SHORTEST_SHARE = 0.003;
/** A transducer is stuck if it should have moved by this many times its band. */
const MISSED_BANDS = 6;
/** Beside others it may stand still for a while, as the specimen tilts; not while they travel this share of their range. */
const PEERS_TRAVEL = 0.03;
/** Shares of the peak: the load at which it must have been moving, and the gain or gradual loss that it then misses. */
const LOAD = { moving: 0.1, gained: 0.015, lost: 0.1 };

/** A standstill at the end is worth a word from this many samples and this share of all, above this share of the peak. */
const LINGERING = { samples: 20, share: 0.08, load: 0.8 };

type Run = Pick<Stall, 'from' | 'to'>;

function stillRuns({ u, band }: Reading): Run[] {
  const runs: Run[] = [];
  const fewest = Math.max(FEWEST_SAMPLES, SHORTEST_SHARE * u.length);
  for (let from = 0, to = 1; from < u.length; from = to++) {
    const level = u[from];
    while (to < u.length && Math.abs(u[to] - level) <= band) to++;
    if (to - from >= fewest) runs.push({ from, to });
  }
  return runs;
}

function highestBetween(F: Float64Array, from: number, to: number): number {
  let top = F[from];
  for (let i = from; i < to; i++) if (F[i] > top) top = F[i];
  return top;
}

function peersMove({ from, to }: Run, { band }: Reading, peers: Reading[]): boolean {
  const moving = peers.filter(
    (peer) =>
      Math.abs(peer.u[to - 1] - peer.u[from]) > Math.max(MISSED_BANDS * Math.max(band, peer.band), PEERS_TRAVEL * peer.range),
  );
  return moving.length >= peers.length / 2;
}

/** The load climbs to new heights, which no specimen bears without moving. */
function loadClimbs({ from, to }: Run, { u, band }: Reading, { F, highest, noise }: Loading): boolean {
  const least = Math.max(LOAD.gained * highest, SIGMAS.pair * noise);
  const top = highestBetween(F, from, to);
  if (F[from] < LOAD.moving * highest || top - F[from] < least) return false;
  const reached = F[indexOfMax(F, from + 1)];
  const gain = top - reached;
  if (gain < least) return false;
  const complianceSince = (load: number): number => {
    const start = Math.min(from - 1, firstReaching(F, load));
    return (u[from - 1] - u[start]) / (reached - F[start]);
  };
  return (
    gain * Math.min(complianceSince(reached / 2), complianceSince(Math.max(reached / 2, reached - 2 * gain))) >
    MISSED_BANDS * band
  );
}

/** The load sinks gradually while the transducer stays put. Unloading would bring it back, and softening would take it on. */
function loadSinks({ from, to }: Run, { band, compliance }: Reading, { F, highest }: Loading): boolean {
  const loads = F.subarray(from, to);
  const loss = rangeOf(loads);
  if (loss < LOAD.lost * highest || loss * compliance < MISSED_BANDS * band) return false;
  const top = highestBetween(F, from, to);
  const sinking = loads.filter((load) => load < top - SINKING.from * loss && load > top - SINKING.to * loss).length;
  return sinking >= Math.max(FEWEST_SAMPLES, SINKING.share * from);
}

/** The record goes on for a long while under a high load, with the transducer standing still. */
function lingers({ from, to }: Run, { F, highest }: Loading): boolean {
  return (
    to === F.length &&
    from > 0 &&
    to - from > Math.max(LINGERING.samples, LINGERING.share * to) &&
    F[to - 1] > LINGERING.load * highest
  );
}

/** A transducer that is taken off or falls off leaves its course a little before it comes to rest. */
function lastSoundSample({ from, to }: Run, { u, band }: Reading, { F }: Loading, jumps: Jump[]): number {
  const jump = jumps.find((candidate) => Math.abs(candidate.to - from) <= JUMP_LAG);
  if (jump) return jump.from;
  if (to < u.length || from === 0) return from;
  const farthest = indexOfMax(u, from);
  return u[from] < u[farthest] - MISSED_BANDS * band && F[from] >= F[farthest] ? farthest : from;
}

/** Where a transducer stands still or is blank although the specimen moves. `peers` are those that it is averaged with. */
export function stallsOf(reading: Reading, peers: Reading[], loading: Loading, jumps: Jump[]): Stall[] {
  const { u, band, blankFrom = Infinity } = reading;
  let farthest: number | undefined;
  const stalls: Stall[] = [];
  for (const still of isCoarseHysteresis(reading, loading) ? [] : stillRuns(reading)) {
    const run = { from: lastSoundSample(still, reading, loading, jumps), to: still.to };
    if (run.to > blankFrom) break;
    const release = jumps.find(({ from }) => from === run.to - 1);
    // At the start, friction can hold one side of a joint still.
    if (run.from === 0 && !release && run.to < u.length) continue;
    farthest ??= u[indexOfMax(u)];
    const atEnd = run.from > 0 && u[still.to - 1] >= farthest - END_BANDS * band;
    const stuck =
      peers.length > 0
        ? peersMove(run, reading, peers)
        : loadClimbs(run, reading, loading) ||
          (!loading.isCyclic && (atEnd || run.to === u.length) && loadSinks(run, reading, loading));
    if (stuck) stalls.push({ from: run.from, to: release?.to ?? run.to, atEnd, catchesUp: release !== undefined });
    else if (peers.length === 0 && lingers(run, loading)) stalls.push({ ...run, atEnd, catchesUp: false, doubtful: true });
  }
  if (blankFrom < u.length) stalls.push({ from: Math.max(0, blankFrom - 1), to: u.length, atEnd: false, catchesUp: false });
  return stalls;
}
