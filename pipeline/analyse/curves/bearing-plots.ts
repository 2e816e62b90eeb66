import type { Layer, Plot } from '../../core/figure.ts';
import { given } from '../../core/format.ts';
import { SOURCES } from '../../core/sources.ts';
import { concat, symbol, text, type Value } from '../../core/text.ts';
import { WORDS } from '../words.ts';
import type { Setup } from './bearing-fit.ts';
import { sidesLabel } from './bearing-notices.ts';
import type { BearingCase } from './bearing-result.ts';

const lengthLabel = (l: number): Value => concat(symbol('l'), ' = ', given(l, 'mm'));

const fromOrigin = (grid: number[], values: number[]): Layer['points'] => [
  { x: 0, y: 0 },
  ...grid.map((x, i) => ({ x, y: values[i] })),
];

function plotOverDeformation({ grid, sides }: Setup, caption: Value, y: Plot['y'], layers: Layer[]): Plot {
  return {
    kind: 'plot',
    caption: concat(caption, ', ', sidesLabel(sides)),
    x: { title: symbol('u'), unit: 'mm', domain: [0, grid[grid.length - 1]] },
    y: { ...y, zero: true },
    height: 190,
    layers: layers.filter(({ points }) => points.every(({ y }) => Number.isFinite(y))),
  };
}

function stressPlot({ setup, stress }: BearingCase): Plot {
  const caption = text(
    'Effective stress from the difference of each pair of mean curves (thin lines)',
    'Wirksame Spannung aus der Differenz jedes Paars mittlerer Kurven (dünne Linien)',
  );
  return plotOverDeformation(setup, caption, { title: symbol('sigma_c90_eff'), unit: 'N/mm²' }, [
    ...stress.pairs.map((values): Layer => ({ mark: 'curve', points: fromOrigin(setup.grid, values) })),
    { mark: 'curve', series: text('Weighted mean', 'Gewichtetes Mittel'), points: fromOrigin(setup.grid, stress.weighted) },
    { mark: 'guide', series: WORDS.model, points: fromOrigin(setup.grid, stress.model) },
  ]);
}

function lengthPlot({ setup, contributingLength }: BearingCase): Plot {
  const caption = text('Contributing length per side', 'Mitwirkende Faserlänge je Seite');
  return plotOverDeformation(setup, caption, { title: symbol('l_dis'), unit: 'mm' }, [
    ...contributingLength.tests.map((values, k): Layer => ({
      mark: 'curve',
      series: lengthLabel(setup.lengths[k].l),
      points: fromOrigin(setup.grid, values),
    })),
    { mark: 'line', series: WORDS.model, points: fromOrigin(setup.grid, contributingLength.model) },
  ]);
}

function loadPlot({ setup, loads }: BearingCase): Plot {
  const caption = text('Mean curves, model and EN 1995-1-1', 'Mittlere Kurven, Modell und EN 1995-1-1');
  const models = loads.map((rows) => rows.map(({ model }) => model));
  return plotOverDeformation(setup, caption, { title: symbol('F'), unit: 'N' }, [
    ...loads.map((rows): Layer => ({
      mark: 'guide',
      series: SOURCES.eurocode5,
      points: rows.map(({ u, en1995 }) => ({ x: u, y: en1995 })),
    })),
    ...models.map((values): Layer => ({ mark: 'line', series: WORDS.model, points: fromOrigin(setup.grid, values) })),
    ...loads.map((rows): Layer => ({
      mark: 'point',
      series: lengthLabel(rows[0].l),
      points: rows.filter(({ u }) => Number.isInteger(u)).map(({ u, test }) => ({ x: u, y: test })),
    })),
  ]);
}

export function plotsOf(result: BearingCase): Plot[] {
  return [stressPlot(result), lengthPlot(result), loadPlot(result)];
}
