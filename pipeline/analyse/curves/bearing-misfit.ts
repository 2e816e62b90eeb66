import { amount, given, percent } from '../../core/format.ts';
import { warning, type Notice } from '../../core/notice.ts';
import { symbol, text, type Value } from '../../core/text.ts';
import { mean, sum } from '../../numerics/summary.ts';
import { contactFactor, meanCurve, spread, type Interval, type Setup } from './bearing-fit.ts';

export const PARAMETERS = ['k_a', 'k_b', 'l_dis'];
export const UNITS = [null, '1/mm', 'mm'];

/** Root mean squares of test minus model, each mean curve over its own highest load. */
export interface Misfit {
  total: number;
  /** What is left when the model is scaled to each contact length, which takes out the scatter of strength between series. */
  shape: number;
}

/** The bound of a good fit of the embedding curve serves here too. */
const LARGEST_SHAPE_MISFIT = 0.03;
/** The mean strengths of small series scatter by about half of this. */
const LARGEST_MISFIT = 0.1;
/** Two estimates disagree if one is this many times the other, and chance does not explain it. */
const LARGEST_RATIO = 1.2;
const STANDARD_ERRORS_BY_CHANCE = 2;
/** In mm. A contributing length below this is negative by more than rounding. */
const LEAST_LENGTH = -0.5;

export function misfitOf({ grid, lengths, sides }: Setup, fit: Interval[]): Misfit {
  const estimates = fit.map(({ estimate }) => estimate);
  const squares = lengths.map(({ l, curves }) => {
    const test = meanCurve(curves);
    const model = grid.map((u) => contactFactor(estimates, u) * l + estimates[2] * spread(sides, u));
    const highest = Math.max(...test);
    const meanSquare = (scale: number): number => mean(test.map((load, i) => ((load - scale * model[i]) / highest) ** 2));
    const bestScale = sum(test.map((load, i) => load * model[i])) / sum(model.map((load) => load ** 2));
    return { total: meanSquare(1), shape: meanSquare(bestScale) };
  });
  return { total: Math.sqrt(mean(squares.map(({ total }) => total))), shape: Math.sqrt(mean(squares.map(({ shape }) => shape))) };
}

function disagree(first: Interval, second: Interval): boolean {
  const larger = Math.max(first.estimate, second.estimate);
  const smaller = Math.min(first.estimate, second.estimate);
  // Both fits rest on the same specimens, so their difference scatters less than the less certain of them.
  const byChance = STANDARD_ERRORS_BY_CHANCE * (Math.min(first.se, second.se) || 0);
  return larger > LARGEST_RATIO * smaller && larger - smaller > byChance;
}

const hasNegativeLength = (fit: Interval[]): boolean => fit[2].estimate < LEAST_LENGTH;

export function withoutNegativeLength(fit: Interval[]): Interval[] {
  return hasNegativeLength(fit) ? fit.with(2, { estimate: NaN, se: NaN, lower: NaN, upper: NaN }) : fit;
}

/** All that speaks against the parameters of one case of spreading. */
export function doubtsAbout(setup: Setup, stepwise: Interval[], simultaneous: Interval[], sides: Value): Notice[] {
  const doubts: Notice[] = [];
  const misfits = [stepwise, simultaneous].map((fit) => misfitOf(setup, fit));
  if ([...stepwise, ...simultaneous].some(({ estimate }) => Number.isNaN(estimate))) {
    const message = text(
      'Load spreading {sides}: the curves do not level off as the model does, so some parameters cannot be determined.',
      'Lastausbreitung {sides}: Die Kurven flachen nicht ab wie das Modell; einige Parameter lassen sich nicht bestimmen.',
      { sides },
    );
    doubts.push(warning('not-determined', message));
  }
  if (misfits.some(({ total, shape }) => total > LARGEST_MISFIT || shape > LARGEST_SHAPE_MISFIT)) {
    const message = text(
      'Load spreading {sides}: the model fits these curves badly. Up to {reach} it misses them by {first} (stepwise) and {second} (all at once) of their highest load, as root mean square. Its parameters are only a rough description.',
      'Lastausbreitung {sides}: Das Modell passt schlecht zu diesen Kurven. Bis {reach} verfehlt es sie im quadratischen Mittel um {first} (schrittweise) und {second} (gleichzeitig) ihrer Höchstlast. Seine Parameter sind nur eine grobe Beschreibung.',
      {
        sides,
        reach: given(setup.grid[setup.grid.length - 1], 'mm'),
        first: percent(misfits[0].total, 1),
        second: percent(misfits[1].total, 1),
      },
    );
    doubts.push(warning('poor-fit', message));
  }
  PARAMETERS.forEach((name, i) => {
    const [first, second] = [stepwise, simultaneous].map((fit) => withoutNegativeLength(fit)[i]);
    if (!disagree(first, second)) return;
    const message = text(
      'Load spreading {sides}: the two fits disagree on {name}, with {first} stepwise and {second} all at once. These tests do not settle its value.',
      'Lastausbreitung {sides}: Die beiden Anpassungen widersprechen sich bei {name}, mit {first} schrittweise und {second} gleichzeitig. Diese Versuche legen den Wert nicht fest.',
      { sides, name: symbol(name), first: amount(first.estimate, UNITS[i]), second: amount(second.estimate, UNITS[i]) },
    );
    doubts.push(warning('fits-disagree', message));
  });
  if ([stepwise, simultaneous].some(hasNegativeLength)) {
    const message = text(
      'Load spreading {sides}: a negative $l_dis$ is withheld. The longer contact lengths carry no less per mm than the shorter ones, so no spreading shows.',
      'Lastausbreitung {sides}: Ein negatives $l_dis$ wird nicht angegeben. Die längeren Auflager tragen je mm nicht weniger als die kürzeren; eine Ausbreitung zeigt sich nicht.',
      { sides },
    );
    doubts.push(warning('impossible-result', message));
  }
  return doubts;
}
