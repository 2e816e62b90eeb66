import type { Figure, Layer, Point } from '../../core/figure.ts';
import { cellOf, type Outcome, type OutcomeTable } from '../../core/result.ts';
import { foldLabel } from '../../core/spelling.ts';
import { plain } from '../../core/text.ts';
import type { Study } from '../spec/study.ts';

export function controlsOf({ analyses = [] }: Study): string[] {
  return analyses.flatMap(({ options }) =>
    'control' in options && options.control !== undefined ? [String(options.control)] : [],
  );
}

/** Whether the cells that define a series, or one of them, name a control. */
export function isControl(cells: unknown[], controls: string[]): boolean {
  const spellings = [...cells.map(String), ...[', ', ',', ' '].map((joint) => cells.join(joint))].map(foldLabel);
  return controls.some((control) => spellings.includes(foldLabel(control)));
}

/** A line across several series, such as that of no difference, belongs to none of them. */
function isAcross({ mark, points }: Layer): boolean {
  const places = points.map(({ x }) => Math.round(x)).filter(Number.isFinite);
  return (
    ['guide', 'line', 'band'].includes(mark) && points.every(({ x, y }) => Number.isFinite(x + y)) && new Set(places).size > 1
  );
}

function withControlLeft(figure: Figure, controls: string[]): Figure {
  const { categories } = figure.x;
  if (figure.kind !== 'plot' || !categories) return figure;
  const rank = (index: number): number => (isControl(plain(categories[index]).split(' / '), controls) ? 0 : 1);
  const order = [...categories.keys()].sort((a, b) => rank(a) - rank(b));
  const moved = (point: Point): Point => {
    const place = Math.round(point.x);
    const shift = order.indexOf(place) - place;
    return { ...point, x: point.x + shift, x2: point.x2 === undefined ? undefined : point.x2 + shift };
  };
  return {
    ...figure,
    x: { ...figure.x, categories: order.map((index) => categories[index]) },
    layers: figure.layers.map((layer) => (isAcross(layer) ? layer : { ...layer, points: layer.points.map(moved) })),
  };
}

/** Marks the control's rows to be printed first, and moves it to the left of figures. `by` names the columns that define a series. */
export function withControlFirst(outcome: Outcome, by: string[], study: Study): Outcome {
  const controls = controlsOf(study);
  if (controls.length === 0) return outcome;
  const marked = (table: OutcomeTable): OutcomeTable => {
    const keys = table.columns.slice(0, table.keys).filter(({ name }) => by.includes(name));
    if (keys.length === 0) return table;
    const cells = table.rows.map((row) => keys.map(({ name }) => cellOf(row, name)));
    return { ...table, leading: table.rows.filter((_, index) => isControl(cells[index], controls)) };
  };
  const tables = Object.fromEntries(Object.entries(outcome.tables).map(([name, table]) => [name, marked(table)]));
  const printed = controls.map((control) => plain(study.labels?.[control] ?? control));
  const figures = outcome.figures.map((figure) => withControlLeft(figure, [...controls, ...printed]));
  return { ...outcome, tables, figures, summary: outcome.summary && marked(outcome.summary) };
}
