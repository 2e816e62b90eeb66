import type { Plot } from '../../core/figure.ts';
import { concat, text } from '../../core/text.ts';
import type { Group } from '../groups.ts';
import { inputAmount } from '../model-words.ts';
import { bandLayers, inputNamed, pointLayers, residualPlot } from '../plots.ts';
import type { FitResult } from './fit-result.ts';
import { fittedCurve, type FittedCurve } from './fitted-curve.ts';
import type { FitProblem } from './problem.ts';

function observationLayers(
  { rows }: FitProblem,
  groups: readonly Group[],
  ids: string[],
  xs: ArrayLike<number>,
  ys: number[],
): Plot['layers'] {
  const indexOf = new Map(rows.map((row, index) => [row, index]));
  return pointLayers(groups, (row) => {
    const index = indexOf.get(row) ?? 0;
    return { x: xs[index], y: ys[index], id: ids[row] };
  });
}

function curvePlot(
  problem: FitProblem,
  { axis, held, bands, moved }: FittedCurve,
  groups: readonly Group[],
  ids: string[],
): Plot {
  const { inputs, response } = problem;
  const x = inputs[axis];
  const layers = [...bandLayers(bands), ...observationLayers(problem, groups, ids, x.values, moved)];
  const others = held.map(({ input, value }) => concat(inputs[input].title, ' = ', inputAmount(value, inputs[input].unit)));
  const scaledTo =
    others.length > 0
      ? text('; tests converted by the fit to {others}', '; Versuche mit der Anpassung umgerechnet auf {others}', { others })
      : '';
  return {
    kind: 'plot',
    caption: text('Fit of {y} against {x}{scaledTo}', 'Anpassung von {y} über {x}{scaledTo}', {
      y: response.title,
      x: x.title,
      scaledTo,
    }),
    x: { title: x.title, unit: x.unit },
    y: { title: response.title, unit: response.unit },
    layers,
  };
}

export function fitPlots(
  problem: FitProblem,
  { curve, solution, fitted, residuals }: FitResult,
  groups: readonly Group[],
  ids: string[],
): Plot[] {
  const { title, unit } = problem.response;
  const residual = residualPlot(title, unit, observationLayers(problem, groups, ids, fitted, residuals));
  if (!curve) return [residual];
  const varied = [curve.axis, ...curve.held.map(({ input }) => input)];
  const along = (column: string): Plot => {
    const axis =
      varied[
        inputNamed(
          column,
          varied.map((input) => problem.inputs[input].name),
        )
      ];
    return curvePlot(problem, fittedCurve(problem, solution, fitted, axis) ?? curve, groups, ids);
  };
  return [{ ...curvePlot(problem, curve, groups, ids), key: true, along }, residual];
}
