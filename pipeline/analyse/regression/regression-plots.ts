import type { Layer, Plot, Point } from '../../core/figure.ts';
import { shortName, type Column } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import { evenlySpaced, extent, mean } from '../../numerics/summary.ts';
import type { Group } from '../groups.ts';
import { bandLayers, inputNamed, pointLayers, residualPlot } from '../plots.ts';
import type { DiagnosedFit } from './diagnostics.ts';
import type { Regressor } from './regressors.ts';

export interface RegressionData {
  response: Column;
  regressors: Regressor[];
  /** The table's row for each observation. */
  rows: number[];
  groups: Group[];
  ids: string[];
}

const CURVE_POINTS = 41;

function observationLayers({ rows, groups, ids }: RegressionData, pointAt: (index: number) => Point): Layer[] {
  const indices = new Map(rows.map((row, index) => [row, index]));
  return pointLayers(groups, (row) => ({ ...pointAt(indices.get(row) ?? 0), id: ids[row] }));
}

/** Along the first measured regressor. The others are held at their means, and the tests are shifted there. */
function linePlot(fit: DiagnosedFit, data: RegressionData, chosen?: number): Plot[] {
  const { regressors, response } = data;
  const names = regressors.map(({ level, column }) => (level === undefined ? column.name : undefined));
  const axis = chosen ?? regressors.findIndex(({ level }) => level === undefined);
  if (axis < 0) return [];
  const { values, title, column } = regressors[axis];
  const held = regressors.map((regressor) => mean(regressor.values));
  const curve = evenlySpaced(...extent(values), CURVE_POINTS).map((x) => ({ x, ...fit.predict(held.with(axis, x)) }));
  const points = observationLayers(data, (index) => ({
    x: values[index],
    y: fit.predict(held.with(axis, values[index])).fitted + fit.observations[index].residual,
  }));
  const shifted =
    regressors.length > 1
      ? text(
          '; tests shifted to the means of the other regressors',
          '; Versuche auf die Mittelwerte der übrigen Einflussgrößen verschoben',
        )
      : '';
  const caption = text('Regression of {y} on {x}{shifted}', 'Regression von {y} auf {x}{shifted}', {
    y: shortName(response),
    x: title,
    shifted,
  });
  return [
    {
      kind: 'plot',
      caption,
      key: true,
      along: (name) => linePlot(fit, data, inputNamed(name, names))[0],
      x: { title, unit: column.unit },
      y: { title: shortName(response), unit: response.unit },
      layers: [...bandLayers(curve), ...points],
    },
  ];
}

export function regressionPlots(fit: DiagnosedFit, data: RegressionData): Plot[] {
  const { observations } = fit;
  const residuals = observationLayers(data, (index) => ({ x: observations[index].fitted, y: observations[index].residual }));
  return [...linePlot(fit, data), residualPlot(shortName(data.response), data.response.unit, residuals)];
}
