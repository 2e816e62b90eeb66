import { amount } from '../../core/format.ts';
import { qualifying, warning, type Notice } from '../../core/notice.ts';
import { text, type Value } from '../../core/text.ts';
import type { Transducer } from '../signals.ts';
import { jumpsOf, removeJump, type Jump } from './jumps.ts';
import { readingOf, type Loading, type Reading } from './reading.ts';
import { stallsOf, type Stall } from './stalls.ts';
import { REMARKS } from '../remarks.ts';

/** A reading of fewer bands is too uncertain to give a ratio between transducers. */
const RATIO_BANDS = 5;
/** The recent pace is taken from this share of the samples so far, as a softening specimen speeds up. */
const RECENT_FROM = 0.8;

/** A fault that may or may not touch a result. Evaluating the record in the other way shows which. */
export interface Fault {
  code: 'transducer-jump' | 'transducer-stops';
  text: Value;
  /** It may be no fault at all, so nothing is withheld for it. */
  doubtful?: boolean;
}

/** How faults are treated. The other reading keeps the jumps, or lets a stuck transducer move on. */
export interface Treatment {
  keepsJumps: boolean;
  movesOn: boolean;
}

export interface Mended {
  /** The mean of the transducers. */
  u: Float64Array;
  /** The load at which the last of them stops following. */
  soundUpTo: number;
  faults: Fault[];
  notices: Notice[];
}

/** Shorter records are too coarse to tell a fault from a step. */
const FEWEST_SAMPLES = 30;
/** Transducers whose readings at the peak differ by more than this factor do not measure the same thing. */
const MOST_DIFFERENCE = 2;

function jumpFault({ name }: Reading, jumps: Jump[], { F, units }: Loading): Fault {
  const places = jumps
    .slice(0, 4)
    .map(({ from, size }) =>
      text('{size} at {load}', '{size} bei {load}', { size: amount(size, units.u), load: amount(F[from], units.F) }),
    );
  return {
    code: 'transducer-jump',
    text: text(
      '"{name}" jumps by {places} while the load goes on as before, as if it slipped or was set to zero. The jump is taken out.',
      '„{name}“ springt um {places}, während die Last unverändert weiterläuft, als sei der Aufnehmer verrutscht oder genullt worden. Der Sprung wird herausgerechnet.',
      { name, places },
    ),
  };
}

function stallText({ name, u }: Reading, { from, doubtful }: Stall, { F, units }: Loading): Value {
  const values = { name, slip: amount(u[from], units.u), load: amount(F[from], units.F) };
  if (doubtful)
    return text(
      '"{name}" stands still from {slip} and {load} to the end of the record: either the machine was stopped, or the transducer is stuck or at the end of its range.',
      '„{name}“ steht ab {slip} und {load} bis zum Ende der Aufzeichnung still: Entweder wurde die Maschine angehalten, oder der Aufnehmer hängt oder ist am Ende seines Messbereichs.',
      values,
    );
  return text(
    '"{name}" stops following at {slip} and {load} while the test goes on: the transducer is stuck, at the end of its range, or taken off.',
    '„{name}“ folgt ab {slip} und {load} nicht mehr, während der Versuch weiterläuft: Der Aufnehmer hängt, ist am Ende seines Messbereichs oder abgenommen.',
    values,
  );
}

/** Overwrites a stall by steps, and keeps what follows joined to it unless the transducer finds its place again. */
function fillStall(u: Float64Array, stall: Stall, stepAt: (sample: number) => number): void {
  const { from, to, atEnd, catchesUp } = stall;
  const lastRecorded = u[to - 1];
  for (let i = from + 1; i < to; i++) u[i] = u[i - 1] + stepAt(i);
  const missed = u[to - 1] - lastRecorded;
  if (!atEnd && !catchesUp) for (let i = to; i < u.length; i++) u[i] += missed;
}

/** Lets a stuck transducer follow the sound ones, in the ratio in which it did so before. */
function followPeers(reading: Reading, stall: Stall, soundAt: (sample: number) => Reading[]): void {
  const meanOver = (peers: Reading[], value: (u: Float64Array) => number): number =>
    peers.reduce((total, { u }) => total + value(u), 0) / (peers.length || 1);
  const ratio = reading.u[stall.from] / meanOver(soundAt(stall.from + 1), (u) => u[stall.from]);
  const known = reading.u[stall.from] > RATIO_BANDS * reading.band && ratio > 1 / MOST_DIFFERENCE && ratio < MOST_DIFFERENCE;
  fillStall(reading.u, stall, (i) => (known ? ratio : 1) * meanOver(soundAt(i), (u) => u[i] - u[i - 1]));
}

/** The displacement per sample at which a stuck transducer might have gone on. */
function paceOf(u: Float64Array, { from, to, catchesUp }: Stall): number {
  if (catchesUp) return (u[to] - u[from]) / (to - from);
  const earlier = Math.floor(RECENT_FROM * from);
  return Math.max((u[from] - u[earlier]) / (from - earlier), u[from] / from) || 0;
}

function averaged(readings: Reading[], { units }: Loading, peak: number, notices: Notice[]): Float64Array {
  if (readings.length === 1) return readings[0].u;
  const atPeak = readings.map(({ u }) => u[peak]);
  if (MOST_DIFFERENCE * Math.min(...atPeak) < Math.max(...atPeak)) {
    const message = text(
      'The averaged transducers read {readings} at the peak. Check whether one slipped or the specimen tilted.',
      'Die gemittelten Wegaufnehmer zeigen bei Höchstlast {readings}. Prüfen, ob einer verrutscht oder der Prüfkörper verkippt ist.',
      {
        readings: readings.map(({ name, u }) =>
          text('{slip} ({name})', '{slip} ({name})', { name, slip: amount(u[peak], units.u) }),
        ),
      },
    );
    notices.push(qualifying(warning('transducers-differ', message), REMARKS.transducersDiffer));
  }
  const mean = new Float64Array(readings[0].u.length);
  for (const { u } of readings) for (let i = 0; i < mean.length; i++) mean[i] += u[i] / readings.length;
  return mean;
}

/** Transducers do not slip forward all at once; then the specimen did. */
function ownJumps(all: Jump[][], { F }: Loading): Jump[][] {
  const isShared = ({ from, size }: Jump): boolean =>
    all.length > 1 && size * F[from] > 0 && all.every((jumps) => jumps.some((other) => Math.abs(other.from - from) <= 1));
  return all.map((jumps) => jumps.filter((jump) => !isShared(jump)));
}

const covers = ({ from, to }: Stall, sample: number): boolean => sample > from && sample < to;

/** Finds the faults of transducers that measure the same displacement, mends them in place, and averages. */
export function mendTransducers(transducers: Transducer[], loading: Loading, peak: number, treatment: Treatment): Mended {
  const readings = transducers.map((transducer) => readingOf(transducer, loading));
  const coarse = loading.F.length < FEWEST_SAMPLES;
  const jumps = ownJumps(
    readings.map((reading) => (coarse ? [] : jumpsOf(reading, loading))),
    loading,
  );
  const peersOf = (reading: Reading): Reading[] => readings.filter((other) => other !== reading);
  const beside = readings.map((reading, k) => stallsOf(reading, peersOf(reading), loading, jumps[k]));
  // Where all stand still together, only the load can tell.
  const allSound = readings.length > 1 && beside.some((found) => found.length === 0);
  const alone = allSound ? readings.map((reading, k) => stallsOf(reading, [], loading, jumps[k])) : [];
  const stalls = allSound && alone.every((found) => found.some(({ doubtful }) => !doubtful)) ? alone : beside;

  const faults: Fault[] = [];
  const notices: Notice[] = [];
  let soundUpTo = Infinity;
  readings.forEach((reading, k) => {
    const own = jumps[k].filter((jump) => !stalls[k].some(({ from, to }) => jump.from >= from && jump.to <= to));
    if (own.length === 0 || treatment.keepsJumps) return;
    faults.push(jumpFault(reading, own, loading));
    for (const jump of own) removeJump(reading.u, jump);
  });
  readings.forEach((reading, k) => {
    const soundAt = (sample: number): Reading[] =>
      readings.filter((_, other) => !stalls[other].some((stall) => covers(stall, sample)));
    for (const [index, stall] of stalls[k].entries()) {
      const said = stallText(reading, stall, loading);
      const others = soundAt(stall.to - 1).map(({ name }) => name);
      if (others.length > 0) {
        const carriesOn = text(
          '{said} From there on, the displacement follows {others}.',
          '{said} Von dort an folgt der Weg {others}.',
          { said, others },
        );
        if (index === 0) notices.push(qualifying(warning('transducer-stops', carriesOn), REMARKS.transducerReplaced));
        followPeers(reading, stall, soundAt);
      } else {
        if (index === 0) faults.push({ code: 'transducer-stops', text: said, doubtful: stall.doubtful });
        if (stall.from < peak) soundUpTo = Math.min(soundUpTo, loading.F[stall.from]);
        const pace = treatment.movesOn ? paceOf(reading.u, stall) : 0;
        fillStall(reading.u, treatment.movesOn ? stall : { ...stall, atEnd: true }, () => pace);
      }
    }
  });
  return { u: averaged(readings, loading, peak, notices), soundUpTo, faults, notices };
}
