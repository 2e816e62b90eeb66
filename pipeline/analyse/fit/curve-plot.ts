import type { Plot } from '../../core/figure.ts';
import { given } from '../../core/format.ts';
import { concat, text } from '../../core/text.ts';
import { tCritical } from '../../numerics/distributions.ts';
import { evenlySpaced, extent, sorted } from '../../numerics/summary.ts';
import type { Group } from '../groups.ts';
import { bandLayers, pointLayers } from '../plots.ts';
import type { FitProblem } from './problem.ts';
import type { Solution } from './solve.ts';

const POINTS = 81;

/**
 * The fit along the input that moves it most. Other inputs are held at a tested value near their median,
 * and the observations are moved there by the model.
 */
export function curvePlot(
  problem: FitProblem,
  solution: Solution,
  fitted: number[],
  groups: readonly Group[],
  ids: string[],
): Plot[] {
  const { inputs, response, rows } = problem;
  const held = inputs.map(({ values }) => sorted(values)[(values.length - 1) >> 1]);
  const along = (axis: number, xs: ArrayLike<number>): { value: number; se: number }[] => {
    const model = problem.modelOver(
      inputs.map((_, i) => (i === axis ? xs : new Float64Array(xs.length).fill(held[i]))),
      () => rows[0],
    );
    return Array.from(xs, (_, index) => solution.predict(model, index));
  };
  const effects = inputs.map(({ values }, axis) => {
    const [least, most] = extent(along(axis, evenlySpaced(...extent(values), 9)).map(({ value }) => value));
    return most - least;
  });
  const varied = inputs.flatMap((_, axis) => (effects[axis] > 0 ? [axis] : []));
  if (varied.length === 0) return [];
  const axis = varied.reduce((a, b) => (effects[b] > effects[a] ? b : a));
  const x = inputs[axis];
  const xs = evenlySpaced(...extent(x.values), POINTS);
  const curve = along(axis, xs)
    .map((point, index) => ({ ...point, x: xs[index] }))
    .filter(({ value }) => Number.isFinite(value));
  const onCurve = along(axis, x.values).map(({ value }) => value);
  const byRatio = fitted.every((value) => value > 0);
  const moved = (i: number): number =>
    byRatio ? (response.values[i] * onCurve[i]) / fitted[i] : response.values[i] + onCurve[i] - fitted[i];

  const { rss, df } = solution.fit;
  const t = tCritical(0.025, df);
  // The scatter of a new observation is known only where all observations weigh alike and none was rescaled.
  const scatter = problem.weights || varied.length > 1 ? NaN : rss / df;
  const layers = bandLayers(
    curve.map(({ x, value, se }) => ({ x, fitted: value, confidence: t * se, prediction: t * Math.sqrt(se ** 2 + scatter) })),
  );
  const indexOf = new Map(rows.map((row, index) => [row, index]));
  layers.push(
    ...pointLayers(groups, (row) => ({ x: x.values[indexOf.get(row) ?? 0], y: moved(indexOf.get(row) ?? 0), id: ids[row] })),
  );
  const others = varied.filter((i) => i !== axis).map((i) => concat(inputs[i].title, ' = ', given(held[i], inputs[i].unit)));
  const scaledTo =
    others.length > 0
      ? text('; tests converted by the fit to {others}', '; Versuche mit der Anpassung umgerechnet auf {others}', { others })
      : '';
  return [
    {
      kind: 'plot',
      caption: text('Fit of {y} against {x}{scaledTo}', 'Anpassung von {y} über {x}{scaledTo}', {
        y: response.title,
        x: x.title,
        scaledTo,
      }),
      x: { title: x.title, unit: x.unit },
      y: { title: response.title, unit: response.unit },
      layers,
    },
  ];
}
