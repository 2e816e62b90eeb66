import type { Layer, Plot, Point } from '../core/figure.ts';
import { InputError } from '../core/notice.ts';
import { longName, shortName, type Column } from '../core/table.ts';
import { concat, joined, text, type Value } from '../core/text.ts';
import { normalQuantile } from '../numerics/normal.ts';
import { extent, mean, standardDeviation } from '../numerics/summary.ts';
import { valuesOf, type Group, type Grouping } from './groups.ts';
import { WORDS } from './words.ts';

/** More series than this cannot be told apart by their symbols. */
const MOST_SERIES = 8;

/** One layer of points per group, or a single one where there are too many groups or just one. */
export function pointLayers(groups: readonly Group[], pointAt: (row: number) => Point): Layer[] {
  const layers = groups.map((group): Layer => ({ mark: 'point', series: group.label, points: group.rows.map(pointAt) }));
  return layers.length > 1 && layers.length <= MOST_SERIES
    ? layers
    : [{ mark: 'point', points: layers.flatMap((layer) => layer.points) }];
}

/** A measured column, with all that a plot of its specimens needs. The lists have an entry for every row of the table. */
export interface GroupedValues {
  column: Column;
  values: ArrayLike<number>;
  ids: string[];
  grouping: Grouping;
  censored?: boolean[];
}

/** As shares of the distance between groups: how wide the specimens are spread, and half the length of the bar at their mean. */
const SPREAD = 0.4;
const HALF_BAR = 0.32;

function specimenLayers({ values, ids, grouping, censored }: GroupedValues): Layer[] {
  const points = grouping.groups.flatMap(({ rows }, index) =>
    rows.map((row, place) => ({
      row,
      x: index + (rows.length > 1 ? SPREAD * (place / (rows.length - 1) - 0.5) : 0),
      y: values[row],
      id: ids[row],
    })),
  );
  const bounds = points.filter(({ row }) => censored?.[row]);
  const layers: Layer[] = [
    { mark: 'point', series: text('Specimen', 'Prüfkörper'), points: points.filter(({ row }) => !censored?.[row]) },
  ];
  if (bounds.length > 0) layers.push({ mark: 'point', series: text('Lower bound', 'Untere Schranke'), points: bounds });
  return layers;
}

function meanBar(index: number, y: number): Layer {
  return { mark: 'mean', series: WORDS.mean, points: [index - HALF_BAR, index + HALF_BAR].map((x) => ({ x, y })) };
}

export function specimensPlot(data: GroupedValues): Plot {
  const { column, values } = data;
  const { groups, columns } = data.grouping;
  const layers = [...specimenLayers(data), ...groups.map((group, index) => meanBar(index, mean(valuesOf(group, values))))];
  // The axis title names the columns, so the labels beneath need only their values.
  const level = (cell: Group['cells'][number], i: number): Value =>
    columns[i].labels?.get(String(cell)) ?? (typeof cell === 'number' ? cell : String(cell));
  const titles = columns.map((key) => concat(shortName(key), key.unit ? ` [${key.unit}]` : ''));
  return {
    kind: 'plot',
    key: true,
    caption: text('{name} of each specimen', '{name} der einzelnen Prüfkörper', { name: longName(column) }),
    x: {
      title: joined(titles, ' / '),
      categories: groups.map((group) => (columns.length > 0 ? joined(group.cells.map(level), ' / ') : group.label)),
    },
    y: { title: shortName(column), unit: column.unit },
    layers,
  };
}

/** A fitted line with its bands. `confidence` and `prediction` are half their widths; NaN leaves a band out. */
export function bandLayers(curve: { x: number; fitted: number; confidence: number; prediction: number }[]): Layer[] {
  const band = curve
    .filter(({ confidence }) => Number.isFinite(confidence))
    .map(({ x, fitted, confidence }) => ({ x, y: fitted - confidence, y2: fitted + confidence }));
  const limit = (side: number): Layer => ({
    mark: 'guide',
    series: text('95 % prediction band', '95-%-Vorhersageband'),
    points: curve
      .filter(({ prediction }) => Number.isFinite(prediction))
      .map(({ x, fitted, prediction }) => ({ x, y: fitted + side * prediction })),
  });
  return [
    { mark: 'band', series: text('95 % confidence band', '95-%-Vertrauensband'), points: band },
    limit(-1),
    limit(1),
    { mark: 'line', series: text('Fit', 'Anpassung'), points: curve.map(({ x, fitted }) => ({ x, y: fitted })) },
  ];
}

/** Axes start at zero where the data come this close to it, as a share of their largest value. */
const NEAR_ZERO = 0.4;
/** How far the diagonal runs past the data, as a share of their range. */
const OVERHANG = 0.05;

export function testAgainstModel(caption: Value, name: Value, unit: string | null, layers: Layer[]): Plot {
  const [least, most] = extent(layers.flatMap(({ points }) => points.flatMap(({ x, y }) => [x, y])));
  const margin = OVERHANG * (most - least);
  const from = least >= 0 && least < NEAR_ZERO * most ? 0 : least - margin;
  const diagonal = [from, most + margin].map((x) => ({ x, y: x }));
  return {
    kind: 'plot',
    caption,
    beside: true,
    square: true,
    x: { title: concat(WORDS.model, ' ', name), unit },
    y: { title: concat(WORDS.test, ' ', name), unit },
    layers: [{ mark: 'guide', series: '1:1', points: diagonal }, ...layers],
  };
}

export function residualPlot(name: Value, unit: string | null, layers: Layer[]): Plot {
  const ends = extent(layers.flatMap(({ points }) => points.map(({ x }) => x)));
  return {
    kind: 'plot',
    beside: true,
    caption: text('Residuals of {name}: test minus fit', 'Residuen von {name}: Versuch minus Anpassung', { name }),
    x: { title: text('Fitted {name}', 'Angepasster Wert {name}', { name }), unit },
    y: { title: WORDS.residual, unit },
    layers: [{ mark: 'guide', points: ends.map((x) => ({ x, y: 0 })) }, ...layers],
  };
}

export function quantilePlot(residuals: Point[], unit: string | null, detail: boolean): Plot {
  const ordered = residuals.toSorted((a, b) => a.y - b.y);
  // Blom's plotting positions.
  const points = ordered.map((point, i) => ({ ...point, x: normalQuantile((i + 0.625) / (ordered.length + 0.25)) }));
  const spread = standardDeviation(ordered.map(({ y }) => y));
  const line = extent(points.map(({ x }) => x)).map((x) => ({ x, y: x * spread }));
  return {
    kind: 'plot',
    detail,
    caption: text(
      'Q-Q plot of the residuals: normal ones follow the line',
      'Q-Q-Diagramm der Residuen: normalverteilte folgen der Geraden',
    ),
    x: { title: text('Normal quantile', 'Quantil der Normalverteilung') },
    y: { title: WORDS.residual, unit },
    layers: [
      { mark: 'guide', points: line },
      { mark: 'point', points },
    ],
  };
}

/** Which of a curve's inputs the study names for its x axis. */
export function inputNamed(column: string, names: (string | undefined)[]): number {
  if (names.includes(column)) return names.indexOf(column);
  const message = text(
    'The curve does not vary with {column}. As `column` of its x axis, name one of {names}.',
    'Die Kurve ändert sich nicht mit {column}. Als `column` ihrer x-Achse eine der Größen {names} angeben.',
    { column, names: names.filter((name) => name !== undefined) },
  );
  throw new InputError('figure-option', message);
}
