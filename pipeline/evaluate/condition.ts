import { amount } from '../core/format.ts';
import { info, InputError, warning, type Notice } from '../core/notice.ts';
import { text } from '../core/text.ts';
import type { Values } from '../models/model.ts';
import { firstReaching, indexOfMax, indexOfMin, secant, type Curve, type Path } from './curve.ts';
import { cyclesOf, envelopeOf, withoutRelease } from './cycles.ts';
import { refuseSecondTest } from './faults.ts';
import type { Words } from './kind.ts';

/** The channels of one specimen in N and mm, without gaps. Conditioning overwrites them. */
export interface Signals {
  force: Float64Array;
  /** Several transducers are averaged. */
  displacements: Float64Array[];
  second?: Float64Array;
  crosshead: boolean;
  /** The sample from which a transducer is blank. Its last reading stands in. */
  lostAt?: number;
}

/** Settings that every kind of test takes. */
export const COMMON_NUMBERS = {
  force_offset: 'N',
  k_rig: 'N/mm',
  compliance: 'mm/N',
  end: 'mm',
  window_from: null,
  window_to: null,
};
export const COMMON_WORDS = { zero: ['auto', 'start', 'contact', 'recorded'], travel: ['auto', 'crosshead', 'transducer'] };

/** More travel without load than this is the machine approaching the specimen, not slip within it. */
const LONGEST_SLACK = 1.5;

/** From the median second difference, which a smooth curve hardly enters. Short records are taken as exact. */
function noiseOf(values: Float64Array, range: number): number {
  if (values.length < 50) return 0;
  const count = Math.min(values.length - 2, 401);
  const bends = new Float64Array(count);
  for (let k = 0; k < count; k++) {
    const i = 1 + Math.floor((k * (values.length - 2)) / count);
    bends[k] = Math.abs(values[i - 1] - 2 * values[i] + values[i + 1]);
  }
  const noise = bends.sort()[count >> 1] / (0.6745 * Math.sqrt(6));
  return noise < 1e-9 * range ? 0 : Math.min(noise, 0.02 * range);
}

function rescale(values: Float64Array, origin: number, factor: number): void {
  if (origin !== 0 || factor !== 1) for (let i = 0; i < values.length; i++) values[i] = (values[i] - origin) * factor;
}

function meanOf(values: Float64Array, from: number, to: number): number {
  let total = 0;
  for (let i = from; i < to; i++) total += values[i];
  return total / (to - from);
}

/** Makes the load positive. Returns the index of its peak. */
function orientForce(F: Float64Array, notices: Notice[]): number {
  const [least, most] = [indexOfMin(F), indexOfMax(F)];
  const negative = -F[least] > F[most];
  if (Math.min(F[most], -F[least]) > 0.5 * Math.max(F[most], -F[least])) {
    notices.push(
      warning(
        'reversed-loading',
        text(
          'The load changes sign. Only the direction of the larger load is evaluated.',
          'Die Last wechselt das Vorzeichen. Ausgewertet wird nur die Richtung der größeren Last.',
        ),
      ),
    );
  }
  if (negative) rescale(F, 0, -1);
  return negative ? least : most;
}

/** A first force may be a preload, which is real. It is an offset only if it is negative, or stays level during free travel. */
function forceOffset({ u, F }: Path, peak: number, noise: number, notices: Notice[]): number {
  const band = Math.max(5 * noise, 0.0005 * F[peak]);
  const first = meanOf(F, 0, noise > 0 ? 8 : 1);
  let idle = 1;
  while (idle < peak && Math.abs(F[idle] - first) <= band) idle++;
  const level = meanOf(F, 0, Math.max(1, idle >> 1));
  if (Math.abs(level) <= Math.max(4 * noise, 0.001 * F[peak])) return 0;
  const rising = firstReaching(F, level + 0.05 * (F[peak] - level));
  const freeTravel =
    idle >= 3 && Math.abs(u[idle - 1] - u[0]) > 0.02 && Math.abs(u[idle - 1] - u[0]) > 0.5 * Math.abs(u[rising] - u[0]);
  const values = { level: amount(level, 'N') };
  if (level < 0 || freeTravel) {
    notices.push(
      info(
        'force-offset',
        text(
          'A zero offset of {level} was subtracted from the load. To keep it, set `force_offset` to 0.',
          'Ein Nullpunktversatz von {level} wurde von der Last abgezogen. Um ihn zu behalten, `force_offset` auf 0 setzen.',
          values,
        ),
      ),
    );
    return level;
  }
  if (level > 0.01 * F[peak]) {
    notices.push(
      warning(
        'preload',
        text(
          'The record starts at {level}, taken as a real preload. If it is a zero offset, give it as `force_offset`.',
          'Die Aufzeichnung beginnt bei {level}; das gilt als echte Vorlast. Falls es ein Nullpunktversatz ist, ihn als `force_offset` angeben.',
          values,
        ),
      ),
    );
  }
  return 0;
}

/** Zeroes a displacement at the first sample, unless the record's own zero is evidently the unloaded state. */
function orientDisplacement(u: Float64Array, F: Float64Array, peak: number, zero: string): void {
  const [early, half] = [0.3, 0.5].map((share) => firstReaching(F, F[0] + share * (F[peak] - F[0])));
  // A transducer that is taken off before the peak may read anything there.
  const votes = [early, half, peak].reduce((total, at) => total + Math.sign(u[at] - u[0]), 0);
  const moved = Math.abs(u[early] - u[0]) > 0.01;
  const sign = (moved ? votes < 0 : u[peak] < u[0]) ? -1 : 1;
  const elastic = (Math.abs(u[half] - u[0]) * Math.max(0, F[0])) / (F[half] - F[0]);
  const noise = noiseOf(u, Math.abs(u[peak] - u[0]));
  const alreadyZeroed = sign * u[0] >= -3 * noise && sign * u[0] <= 2 * elastic + 3 * noise;
  rescale(u, zero === 'recorded' || (zero !== 'start' && alreadyZeroed) ? 0 : u[0], sign);
}

function averaged(displacements: Float64Array[], peak: number, notices: Notice[]): Float64Array {
  if (displacements.length === 1) return displacements[0];
  const atPeak = displacements.map((u) => u[peak]);
  if (Math.min(...atPeak) < 0.5 * Math.max(...atPeak)) {
    const values = { readings: atPeak.map((value) => amount(value, 'mm')) };
    notices.push(
      warning(
        'transducers-differ',
        text(
          'The averaged transducers read {readings} at the peak. Check whether one slipped or the specimen tilted.',
          'Die gemittelten Wegaufnehmer zeigen bei Höchstlast {readings}. Prüfen, ob einer verrutscht oder der Prüfkörper verkippt ist.',
          values,
        ),
      ),
    );
  }
  return displacements[0].map((_, i) => displacements.reduce((total, u) => total + u[i], 0) / displacements.length);
}

function shiftToContact(curve: Curve, highest: number, zero: string, notices: Notice[]): void {
  const free = curve.u[Math.max(0, firstReaching(curve.F, Math.max(0.01 * highest, 6 * curve.noise)) - 1)];
  if (zero !== 'contact' && !(zero === 'auto' && free > LONGEST_SLACK)) return;
  // The upper line passes over a soft toe. On a curve that bends over from the start it lands too early, and the lower one is nearer.
  const [upper, lower] = [secant(curve, 0.1 * highest, 0.4 * highest), secant(curve, 0.03 * highest, 0.1 * highest)];
  const start = lower.start > upper.start ? lower.start : upper.start;
  if (Number.isNaN(start)) return;
  for (const u of new Set([curve.u, curve.envelope.u])) rescale(u, start, 1);
  const moved = text(
    'Displacement counts from contact, {start} after the start. To count from the start, set `zero` to start.',
    'Der Weg zählt ab dem Kontakt, {start} nach dem Beginn. Um ab dem Beginn zu zählen, `zero` auf start setzen.',
    { start: amount(start, 'mm') },
  );
  notices.push((zero === 'auto' ? warning : info)('contact', moved));
}

/** Turns raw channels into a positive, zeroed curve without the rig's own deformation, and finds its cycles. */
export function condition(signals: Signals, inputs: Values, words: Words, notices: Notice[]): Curve {
  const F = signals.force;
  if (inputs.force_offset !== undefined) rescale(F, inputs.force_offset, 1);
  const peak = orientForce(F, notices);
  const noise = noiseOf(F, F[peak] - Math.min(F[0], F[F.length - 1]));
  if (!(F[peak] - F[0] > 20 * noise)) {
    throw new InputError(
      'no-loading',
      text(
        'The load never rises above its first value by more than noise. Check the force channel.',
        'Die Last steigt nie um mehr als das Rauschen über ihren Anfangswert. Den Kraftkanal prüfen.',
      ),
    );
  }
  if (inputs.force_offset === undefined) rescale(F, forceOffset({ u: signals.displacements[0], F }, peak, noise, notices), 1);
  for (const u of [...signals.displacements, ...(signals.second ? [signals.second] : [])])
    orientDisplacement(u, F, peak, words.zero);
  const u = averaged(signals.displacements, peak, notices);
  const compliance = inputs.compliance ?? 1 / (inputs.k_rig ?? Infinity);
  if (compliance > 0) for (let i = 0; i < u.length; i++) u[i] -= compliance * F[i];
  if (!(u[peak] > 0)) {
    throw new InputError(
      'no-displacement',
      compliance > 0
        ? text(
            "The rig's deformation exceeds the measured displacement. Check `k_rig` or `compliance`.",
            'Die Verformung der Prüfeinrichtung übersteigt den gemessenen Weg. `k_rig` bzw. `compliance` prüfen.',
          )
        : text(
            'The displacement does not change up to the highest load. Check the displacement channel.',
            'Der Weg ändert sich bis zur Höchstlast nicht. Den Wegkanal prüfen.',
          ),
    );
  }

  if (inputs.end === undefined) refuseSecondTest({ u, F }, F[peak]);

  const crosshead = words.travel === 'auto' ? signals.crosshead : words.travel === 'crosshead';
  const curveUpTo = (displacement: Float64Array, end: number, known?: Curve): Curve => {
    const path = { u: displacement.subarray(0, end), F: F.subarray(0, end) };
    const cycles = known?.cycles ?? cyclesOf(path, peak < end ? F[peak] : F[indexOfMax(F, end)], noise);
    return { ...path, noise, cycles, envelope: envelopeOf(path, cycles, noise), crosshead };
  };
  let curve = curveUpTo(u, u.length);
  if (curve.cycles.length === 0) curve.envelope.u = curve.u;
  shiftToContact(curve, F[peak], words.zero, notices);
  if (inputs.end !== undefined) {
    const end = Math.max(1, firstReaching(u, inputs.end));
    if (end < u.length) {
      const share = (inputs.end - u[end - 1]) / (u[end] - u[end - 1]);
      for (const values of [F, u, ...(signals.second ? [signals.second] : [])])
        values[end] = values[end - 1] + share * (values[end] - values[end - 1]);
    }
    curve = curveUpTo(u, Math.min(u.length, end + 1));
  }
  if (crosshead && compliance === 0) {
    notices.push(
      warning(
        'crosshead',
        text(
          "The displacement is crosshead travel. It includes the rig's deformation, so stiffnesses come out too low. Use a transducer, or give `k_rig`.",
          'Der Weg ist der Traversenweg. Er enthält die Verformung der Prüfeinrichtung; Steifigkeiten fallen zu niedrig aus. Einen Wegaufnehmer verwenden oder `k_rig` angeben.',
        ),
      ),
    );
  }
  const second = signals.second && { ...curveUpTo(signals.second, curve.u.length, curve), crosshead: false };
  return { ...curve, envelope: withoutRelease(curve.envelope, noise), second };
}
