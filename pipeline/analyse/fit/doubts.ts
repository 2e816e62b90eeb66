import { amount } from '../../core/format.ts';
import { trigonometricCalls } from '../../core/formula/angles.ts';
import { parseFormula } from '../../core/formula/parse.ts';
import { warning, type Notice } from '../../core/notice.ts';
import { concat, symbol, text } from '../../core/text.ts';
import { extent } from '../../numerics/summary.ts';
import type { FitProblem, Input } from './problem.ts';
import type { Solution } from './solve.ts';

/** A fit that explains less of the scatter than this predicts hardly better than the mean. */
const LEAST_EXPLAINED = 0.1;
/** Rounding lets a fitted constant fall just below 0. */
const WORSE_THAN_MEAN = -0.01;
/** A curve that swings out by this share of its range between most neighbouring points is not resolved by them. */
const LARGEST_SWING = 0.25;
const MOST_GAPS = 200;

function poorFit({ inputs, rows }: FitProblem, { fit }: Solution, r2: number): Notice[] {
  if (r2 < WORSE_THAN_MEAN) {
    const worse = text(
      'The fit is worse than a plain mean ($R$² < 0). Check the model, and which of its names are columns.',
      'Die Anpassung ist schlechter als ein bloßer Mittelwert ($R$² < 0). Das Modell prüfen und welche seiner Namen Spalten sind.',
    );
    return [warning('poor-fit', worse)];
  }
  const varies = inputs.some(({ values }) => values.some((value) => value !== values[0]));
  const adjusted = 1 - ((1 - r2) * (rows.length - 1)) / Math.min(fit.df, rows.length - 1);
  const little = text(
    'The fit explains next to nothing of the scatter ($R$² = {r2}), so its parameters say little. Check the model, its units and its start values.',
    'Die Anpassung erklärt die Streuung kaum ($R$² = {r2}); ihre Parameter sagen daher wenig aus. Das Modell, seine Einheiten und Startwerte prüfen.',
    { r2: { amount: r2, decimals: 2 } },
  );
  return varies && fit.df > 0 && adjusted < LEAST_EXPLAINED ? [warning('poor-fit', little)] : [];
}

function swingsBetweenPoints(problem: FitProblem, solution: Solution, input: Input, range: number): boolean {
  const levels = [...new Set(input.values)].sort((a, b) => a - b).slice(0, MOST_GAPS + 1);
  const steps = [0, 0.19, 0.41, 0.63, 0.83, 1];
  const swinging = levels.slice(1).filter((to, gap) => {
    const from = levels[gap];
    const index = input.values.indexOf(from);
    const points = problem.inputs.map((other) =>
      steps.map((step) => (other === input ? from + step * (to - from) : other.values[index])),
    );
    const model = problem.modelOver(points, () => problem.rows[index]);
    const curve = steps.map((_, point) => solution.predict(model, point).value);
    const [low, high] = extent(curve);
    return high - low - Math.abs(curve[0] - curve[steps.length - 1]) > LARGEST_SWING * range;
  });
  return swinging.length > levels.length / 2;
}

/** Evenly spaced points fit many periods equally well. */
function aliasing(problem: FitProblem, solution: Solution, fitted: number[]): Notice[] {
  const { formula } = problem.identity;
  if (formula === undefined || trigonometricCalls(parseFormula(formula).right).length === 0) return [];
  if (problem.notices.some(({ code }) => code === 'angle-unit')) return [];
  const [low, high] = extent(fitted);
  const input = problem.inputs.find((candidate) => swingsBetweenPoints(problem, solution, candidate, high - low));
  const message = text(
    'The fitted curve swings between neighbouring values of {name}, where there are no data. A longer period may fit as well: give the one that you expect under `start`.',
    'Die angepasste Kurve schwingt zwischen benachbarten Werten von {name}, wo keine Daten liegen. Eine längere Periode passt womöglich ebenso gut: die erwartete unter `start` angeben.',
    { name: input?.title ?? '' },
  );
  return input ? [warning('aliased', message)] : [];
}

function abandonedStart({ abandoned, fit }: Solution): Notice[] {
  if (!abandoned) return [];
  const message = text(
    'The start values lead to {near}, with a sum of squares of {theirs}. A better minimum elsewhere is used, with {ours}. To stay near the start, give `bounds`.',
    'Die Startwerte führen auf {near} mit der Quadratsumme {theirs}. Verwendet wird ein besseres Minimum an anderer Stelle mit {ours}. Um beim Start zu bleiben, `bounds` angeben.',
    {
      near: abandoned.values.map(({ name, value }) => concat(symbol(name), ' = ', amount(value, null, 4))),
      theirs: amount(abandoned.rss, null),
      ours: amount(fit.rss, null),
    },
  );
  return [warning('other-minimum', message)];
}

/** Reasons to distrust a fit that did converge. */
export function doubtsAbout(problem: FitProblem, solution: Solution, fitted: number[], r2: number): Notice[] {
  return [...poorFit(problem, solution, r2), ...aliasing(problem, solution, fitted), ...abandonedStart(solution)];
}
