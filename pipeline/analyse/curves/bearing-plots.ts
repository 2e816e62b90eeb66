import type { Layer, Plot } from '../../core/figure.ts';
import { given } from '../../core/format.ts';
import { SOURCES } from '../../core/sources.ts';
import { concat, symbol, text, type Value } from '../../core/text.ts';
import { WORDS } from '../words.ts';
import {
  contactFactor,
  contributingLengths,
  effectiveStress,
  meanCurve,
  spread,
  type Interval,
  type Setup,
} from './bearing-fit.ts';

export interface Evaluated {
  setup: Setup;
  /** The mean width, at which loads are shown. */
  width: number;
  stepwise: Interval[];
  simultaneous: Interval[];
}
export const SIDES = new Map<string, Value>([
  ['1', text('one-sided', 'einseitig')],
  ['2', text('two-sided', 'zweiseitig')],
]);
const lengthLabel = (l: number): Value => concat(symbol('l'), ' = ', given(l, 'mm'));

/** Test, model and EN 1995-1-1 at each contact length and deformation, in N. */
export function loadsOf(
  { setup, width, stepwise }: Evaluated,
  strength: number,
  k_c90: number,
): Record<'sides' | 'l' | 'u' | 'test' | 'model' | 'en1995' | 'k_c90', number>[] {
  const { grid, sides, lengths } = setup;
  const estimates = stepwise.map(({ estimate }) => estimate);
  const toForce = width * strength;
  return lengths.flatMap(({ l, curves }) => {
    const effective = l + sides * Math.min(30, l);
    return meanCurve(curves).map((test, i) => {
      const model = contactFactor(estimates, grid[i]) * l + estimates[2] * spread(sides, grid[i]);
      return {
        sides,
        l,
        u: grid[i],
        test: test * toForce,
        model: model * toForce,
        en1995: k_c90 * effective * toForce,
        k_c90: test / effective,
      };
    });
  });
}

export function plotsOf(evaluated: Evaluated, strength: number, k_c90: number): Plot[] {
  const { setup, stepwise } = evaluated;
  const { grid, lengths, sides } = setup;
  const means = lengths.map(({ curves }) => meanCurve(curves));
  const estimates = stepwise.map(({ estimate }) => estimate);
  const over = (values: number[]): Layer['points'] => [{ x: 0, y: 0 }, ...grid.map((x, i) => ({ x, y: values[i] }))];
  const plot = (caption: Value, y: Plot['y'], layers: Layer[]): Plot => ({
    kind: 'plot',
    caption: concat(caption, ', ', SIDES.get(String(sides)) ?? ''),
    x: { title: symbol('u'), unit: 'mm', domain: [0, grid[grid.length - 1]] },
    y: { ...y, zero: true },
    height: 190,
    layers: layers.filter(({ points }) => points.every(({ y }) => Number.isFinite(y))),
  });
  const fitted = (values: number[]): Layer => ({ mark: 'line', series: WORDS.model, points: over(values) });
  const differences = lengths.flatMap((shorter, j) =>
    lengths
      .slice(j + 1)
      .map((longer, k): Layer => ({
        mark: 'curve',
        points: over(grid.map((_, i) => (strength * (means[j + 1 + k][i] - means[j][i])) / (longer.l - shorter.l))),
      })),
  );
  const loads = lengths.map(({ l }) => loadsOf(evaluated, strength, k_c90).filter((row) => row.l === l));
  return [
    plot(
      text(
        'Effective stress from the difference of each pair of mean curves (thin lines)',
        'Wirksame Spannung aus der Differenz jedes Paars mittlerer Kurven (dünne Linien)',
      ),
      { title: symbol('sigma_c90_eff'), unit: 'N/mm²' },
      [
        ...differences,
        {
          mark: 'curve',
          series: text('Weighted mean', 'Gewichtetes Mittel'),
          points: over(effectiveStress(setup, means).map((value) => value * strength)),
        },
        { ...fitted(grid.map((u) => strength * contactFactor(estimates, u))), mark: 'guide' },
      ],
    ),
    plot(text('Contributing length per side', 'Mitwirkende Faserlänge je Seite'), { title: symbol('l_dis'), unit: 'mm' }, [
      ...contributingLengths(setup, means, estimates).map((values, k): Layer => ({
        mark: 'curve',
        series: lengthLabel(lengths[k].l),
        points: over(values),
      })),
      fitted(grid.map((u) => estimates[2] * spread(1, u))),
    ]),
    plot(
      text('Mean curves, model and EN 1995-1-1', 'Mittlere Kurven, Modell und EN 1995-1-1'),
      { title: symbol('F'), unit: 'N' },
      [
        ...loads.map((rows): Layer => ({
          mark: 'guide',
          series: SOURCES.eurocode5,
          points: rows.map(({ u, en1995 }) => ({ x: u, y: en1995 })),
        })),
        ...loads.map((rows) => fitted(rows.map(({ model }) => model))),
        ...loads.map((rows): Layer => ({
          mark: 'point',
          series: lengthLabel(rows[0].l),
          points: rows.filter(({ u }) => Number.isInteger(u)).map(({ u, test }) => ({ x: u, y: test })),
        })),
      ],
    ),
  ];
}
