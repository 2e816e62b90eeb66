import { info, warning, type Notice } from '../core/notice.ts';
import { some, text } from '../core/text.ts';
import { FEWEST_FOR_NOISE, rangeOf, stepsBeyond, usualStep } from './noise.ts';
import { withSamples, type Signals } from './signals.ts';

/** A channel that reaches zero in this many of its usual steps at once did not get there by measuring. */
const ABRUPT_STEPS = 2;
/** A dropout comes back to within this share of its depth. A crack does not. */
const DROPOUT_RETURN = 0.25;

function countDescents(time: Float64Array): number {
  let descents = 0;
  for (let i = 1; i < time.length; i++) if (time[i] < time[i - 1]) descents++;
  return descents;
}

/** The length of the line through force and displacement, each as a share of its range. */
function lineLength({ force, transducers }: Signals): number {
  const travelled = (values: Float64Array): number =>
    values.reduce((total, value, i) => (i > 0 ? total + Math.abs(value - values[i - 1]) : 0), 0) / (rangeOf(values) || 1);
  return travelled(force) + travelled(transducers[0].u);
}

/** Rows that were sorted by load or displacement have a line no more than this much shorter than the true one. */
const MOST_LENGTHENING = 3;
/** A clock that starts again with each phase of a test runs backwards no more often than this. */
const MOST_RESTARTS = 0.02;

/** Puts rows that were exported newest first, or sorted in a spreadsheet, back into the order of their times. */
function inOrderOfTime(signals: Signals, notices: Notice[]): Signals {
  const { time, transducers, second } = signals;
  const descents = time ? countDescents(time) : 0;
  if (!time || descents === 0 || time.some(Number.isNaN)) return signals;
  if ([...transducers, second].some((transducer) => transducer?.blankFrom !== undefined)) return signals;
  const backwards = time.every((value, i) => i === 0 || value <= time[i - 1]);
  const order = [...time.keys()].sort((a, b) => time[a] - time[b] || (backwards ? b - a : a - b));
  const sorted = withSamples(signals, (values) => Float64Array.from(order, (row) => values[row]));
  const distinct = new Set(time).size === time.length;
  const shuffled =
    distinct && descents > MOST_RESTARTS * time.length + 1 && lineLength(sorted) < MOST_LENGTHENING * lineLength(signals);
  if (!backwards && !shuffled && lineLength(sorted) >= lineLength(signals)) return signals;
  const message = text(
    'The rows are not in the order of their times, and were sorted by time.',
    'Die Zeilen stehen nicht in der Reihenfolge ihrer Zeiten und wurden nach der Zeit sortiert.',
  );
  notices.push((backwards ? info : warning)('sorted-by-time', message));
  return sorted;
}

/** Fewer equal rows than this may be readings. */
const FEWEST_PADDED = 3;

/** Exports fill a record up with zeros, or with its last row. Neither is a failure of the specimen. */
function withoutPadding(signals: Signals, notices: Notice[]): Signals {
  const { force, transducers } = signals;
  const [{ u }] = transducers;
  const last = force.length - 1;
  let first = last;
  while (first > 0 && force[first - 1] === force[last] && u[first - 1] === u[last]) first--;
  if (first < FEWEST_PADDED) return signals;
  const repeated = last - first + 1 >= FEWEST_PADDED;
  const abrupt = (values: Float64Array): boolean =>
    Math.abs(values[first - 1]) > ABRUPT_STEPS * usualStep(values, first - 1, last);
  const zeros = force[last] === 0 && (u[last] === 0 ? abrupt(u) : repeated && u[last] === u[first - 1] && abrupt(force));
  if (!zeros && !repeated) return signals;
  const length = zeros ? first : first + 1;
  const message = text(
    'The last rows only fill the record up, with zeros or with the same values, and are left out.',
    'Die letzten Zeilen füllen die Aufzeichnung nur auf, mit Nullen oder gleichen Werten, und bleiben unberücksichtigt.',
  );
  notices.push(info('padding', message));
  return withSamples(signals, (values) => values.subarray(0, length));
}

/** A dropout leaves the curve by this share of the channel's range, and by this many of its usual steps. */
const LEAST_DROPOUT = { share: 0.03, steps: 8 };
const LONGEST_DROPOUT = 3;

/** The samples at which a channel leaves its course for a moment and comes straight back to it. */
function dropoutsOf(values: Float64Array, counts: (value: number, before: number) => boolean): number[] {
  const dropouts: number[] = [];
  for (const first of stepsBeyond(values, LEAST_DROPOUT.share * rangeOf(values))) {
    if (first <= (dropouts.at(-1) ?? -2) + 1 || !counts(values[first], values[first - 1])) continue;
    const depth = Math.abs(values[first] - values[first - 1]);
    const back = values
      .subarray(first, first + LONGEST_DROPOUT + 1)
      .findIndex((v) => Math.abs(v - values[first - 1]) < DROPOUT_RETURN * depth);
    if (back < 0 || depth < LEAST_DROPOUT.steps * usualStep(values, first - 1, first + back)) continue;
    for (let i = first; i < first + back; i++) dropouts.push(i);
  }
  return dropouts;
}

function withoutDropouts(signals: Signals, notices: Notice[]): Signals {
  if (signals.force.length < FEWEST_FOR_NOISE) return signals;
  const displacements = [...signals.transducers, ...(signals.second ? [signals.second] : [])];
  const dropouts = new Set([
    // A load that leaps up may be the peak, so it stays, with a warning of its own.
    ...dropoutsOf(signals.force, (value, before) => Math.abs(value) < Math.abs(before)),
    ...displacements.flatMap(({ u }) => dropoutsOf(u, () => true)),
  ]);
  if (dropouts.size === 0) return signals;
  const message = text(
    'A signal drops out for a moment and comes straight back. Left out: sample {samples}.',
    'Ein Signal setzt kurz aus und kehrt sofort zurück. Nicht verwendet: Messwert {samples}.',
    { samples: some([...dropouts].sort((a, b) => a - b).map((index) => index + 1)) },
  );
  notices.push(info('dropouts', message));
  return withSamples(signals, (values) => values.filter((_, index) => !dropouts.has(index)));
}

/** The samples that are readings of the test, in the order in which they were taken. */
export function soundSamples(signals: Signals, notices: Notice[]): Signals {
  return withoutDropouts(inOrderOfTime(withoutPadding(signals, notices), notices), notices);
}
