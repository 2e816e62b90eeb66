import { amount } from '../core/format.ts';
import { info, InputError, warning, type Notice } from '../core/notice.ts';
import { text } from '../core/text.ts';
import { firstReaching, indexOfMax, type Curve, type Path } from './curve.ts';

/** Shorter records are too coarse to tell a fault from a step. */
const FEWEST_SAMPLES = 50;
const BANDS = 10;

/** Refuses a record in which load and displacement jump back to zero and then rise again. */
export function refuseSecondTest({ u, F }: Path, highest: number): void {
  for (let i = 1, reach = 0; F.length >= FEWEST_SAMPLES && i < F.length; i++) {
    if (u[i] >= 0.1 * u[i - 1] || F[i] >= 0.1 * highest) continue;
    reach ||= u[indexOfMax(u)];
    if (u[i - 1] < 0.25 * reach || firstReaching(F, 0.25 * highest, i) === F.length) continue;
    throw new InputError(
      'second-test',
      text(
        'Load and displacement start anew at sample {sample}, so the file holds more than one test. Split it, or name the column that tells them apart with `columns: { id: HEADER }`.',
        'Last und Weg beginnen bei Messwert {sample} von vorn; die Datei enthält also mehr als einen Versuch. Die Datei aufteilen oder die unterscheidende Spalte mit `columns: { id: HEADER }` angeben.',
        { sample: i + 1 },
      ),
    );
  }
}

/** The load from which the displacement all but stands still over a fifth of the peak, after it had been moving. */
function stall({ u, F }: Path, highest: number): number {
  const at = [0];
  for (let band = 1; band <= BANDS; band++) at.push(firstReaching(F, (highest * band) / BANDS - 1e-9 * highest, at[band - 1]));
  const travel = (band: number): number => (at[band + 1] > at[band] ? u[at[band + 1]] - u[at[band]] : NaN);
  for (let band = 2, least = travel(1); band < BANDS - 1; least = Math.min(least, travel(band++))) {
    if (least > 0 && travel(band) < 0.05 * least && travel(band + 1) < 0.05 * least) return (highest * (band - 1)) / BANDS;
  }
  return Infinity;
}

/**
 * Says so if a transducer stuck or was taken off. `lostAt` is the sample from which one is blank. That is no fault above the
 * share `needed` of the peak.
 */
export function transducerNotices(curve: Curve, lostAt: number | undefined, needed = Infinity): Notice[] {
  const peak = indexOfMax(curve.envelope.F);
  const highest = curve.envelope.F[peak];
  const paths = peak < FEWEST_SAMPLES ? [] : [curve.envelope, ...(curve.second ? [curve.second.envelope] : [])];
  const blank = lostAt !== undefined && lostAt < curve.F.length ? curve.F[indexOfMax(curve.F, lostAt)] : Infinity;
  const load = Math.min(blank, ...paths.map((path) => stall(path, highest)));
  if (load === Infinity) return [];
  const message = text(
    'A transducer stops following the load above {load}, as if stuck or taken off. Values that use its displacement beyond that are wrong.',
    'Ein Wegaufnehmer folgt der Last oberhalb von {load} nicht mehr, als hinge er fest oder sei abgenommen. Werte, die seinen Weg darüber hinaus verwenden, sind falsch.',
    { load: amount(load, 'N') },
  );
  return [(load >= 0.999 * needed * highest ? info : warning)('transducer-stops', message)];
}
