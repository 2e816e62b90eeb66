import { InputError } from '../core/notice.ts';
import { text } from '../core/text.ts';
import { firstReaching, indexOfMax, type Path } from './curve.ts';
import { FEWEST_FOR_NOISE, usualStep } from './noise.ts';

/** Shares of their largest values: below the first, load and displacement are back at the start; above the second, a test is on. */
const AT_START = 0.1;
const UNDER_WAY = 0.25;
/** A clock that restarts before this share of the highest load only ends a phase of seating. */
const LOADED = 0.5;
/** A coarse cyclic record passes zero in a step like its others. A new test starts with one this many times as large. */
const LEAST_STEPS = 3;

/** Refuses a record in which load and displacement jump back to zero, or the clock starts again there, and then rise anew. */
export function refuseSecondTest({ u, F }: Path, highest: number, time: Float64Array | undefined): void {
  const floor = AT_START * highest;
  let reach = 0;
  for (let i = 1; F.length >= FEWEST_FOR_NOISE && i < F.length; i++) {
    if (F[i] >= floor || F[i] <= -floor) continue;
    const restarts = time !== undefined && time[i] < time[i - 1] && F[indexOfMax(F, i)] > LOADED * highest;
    if (!restarts && u[i] >= AT_START * u[i - 1]) continue;
    reach ||= u[indexOfMax(u)];
    const jumpsBack = u[i - 1] >= UNDER_WAY * reach && u[i - 1] - u[i] > LEAST_STEPS * usualStep(u, i - 1, i);
    const startsOver = restarts && u[i] < AT_START * reach && u[indexOfMax(u, i)] >= UNDER_WAY * reach && time[i] <= time[1];
    if (!(jumpsBack || startsOver) || firstReaching(F, UNDER_WAY * highest, i) === F.length) continue;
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
