import type { Axis, Layer, Panels, Plot } from '../../core/figure.ts';
import { displayUnit, type Language } from '../../core/format.ts';
import { concat, spans, type Value } from '../../core/text.ts';
import { extent } from '../../numerics/summary.ts';
import { fieldSpec } from './field.ts';
import { labelWidth, markedLabel, PANEL } from './labels.ts';
import { styleOf, type Style } from './styles.ts';

/** A Vega-Lite specification. Users' text enters it as data only, never as a field name or an expression. */
export type Spec = Record<string, unknown>;

export const FONT = 'DejaVu Sans, Verdana, sans-serif';
export const PANELS_PER_ROW = 4;
const FONT_SIZE = 11;
const WIDTH = 520;

interface Scale {
  title: Value;
  divisor: number;
}

export function scaleOf(axis: Axis, layers: Layer[], coordinate: 'x' | 'y'): Scale {
  const largest = extent(layers.flatMap(({ points }) => points.map((point) => Math.abs(point[coordinate]))))[1];
  const { unit, divisor } = displayUnit(axis.unit ?? null, largest);
  return { title: concat(axis.title, unit ? ` [${unit}]` : ''), divisor };
}

interface Drawing {
  rows: Record<string, unknown>[];
  looks: (Style & { label: string; kind: Layer['mark'] })[];
}

/** Flattens the layers of one or more panels into rows, each naming the look that it is drawn in. */
function drawingOf(panels: Layer[][], [x, y]: Scale[], language: Language, small: boolean): Drawing {
  const drawing: Drawing = { rows: [], looks: [] };
  const rounded = (value: number, scale: Scale): number => Number((value / scale.divisor).toPrecision(7));
  let path = 0;
  panels.forEach((layers, panel) => {
    for (const { mark, series, points } of layers.filter((layer) => layer.points.length > 0)) {
      const label = series === undefined ? '' : markedLabel(spans(series, language), 60);
      let look = drawing.looks.findIndex((other) => other.kind === mark && other.label === label);
      const index = label ? drawing.looks.filter((other) => other.kind === mark && other.label).length : -1;
      if (look < 0)
        look =
          drawing.looks.push({
            ...styleOf(
              mark,
              index,
              small,
              layers.some((layer) => layer.mark === 'line'),
            ),
            label,
            kind: mark,
          }) - 1;
      path++;
      for (const point of points.filter((candidate) => Number.isFinite(candidate.x + candidate.y))) {
        const extra = {
          ...(point.y2 !== undefined && { y2: rounded(point.y2, y) }),
          ...(point.id !== undefined && { id: markedLabel([{ text: point.id }]) }),
        };
        drawing.rows.push({
          panel,
          look,
          path,
          order: drawing.rows.length,
          x: rounded(point.x, x),
          y: rounded(point.y, y),
          ...extra,
        });
      }
    }
  });
  return drawing;
}

function layerSpecs({ looks, rows }: Drawing, x: Spec, y: Spec, width: number): Spec[] {
  const drawn = looks.map(({ mark }, look) => {
    const named = mark.type === 'point' && rows.some((row) => row.look === look && 'id' in row);
    return {
      transform: [{ filter: { field: 'look', equal: look } }],
      mark: { ...mark, aria: named },
      encoding: {
        x: { field: 'x', type: 'quantitative', ...x },
        y: { field: 'y', type: 'quantitative', stack: null, ...y },
        ...(mark.type === 'area' && { y2: { field: 'y2' } }),
        // Without an order a line is sorted by x, which would erase an unloading loop.
        ...(mark.type === 'line' && { detail: { field: 'path' }, order: { field: 'order', type: 'quantitative' } }),
        ...(named && { description: { field: 'id' } }),
      },
    };
  });
  const keyed = looks.filter(({ label }, index) => label && looks.findIndex((other) => other.label === label) === index);
  if (keyed.length === 0) return drawn;
  // One empty layer carries the legend, so that points, lines and bands share it.
  const widest = Math.max(...keyed.map(({ label }) => labelWidth(label, FONT_SIZE))) + 45;
  const total = keyed.reduce((sum, { label }) => sum + labelWidth(label, FONT_SIZE) + 45, 0);
  const legend = {
    title: null,
    orient: 'bottom',
    direction: 'horizontal',
    columns: total < width ? keyed.length : Math.max(1, Math.floor(width / widest)),
  };
  const channel = (property: keyof Style['key']): Spec => ({
    field: 'key',
    type: 'nominal',
    legend,
    scale: { domain: keyed.map(({ label }) => label), range: keyed.map(({ key }) => key[property]) },
  });
  const encoding = { shape: channel('shape'), stroke: channel('stroke'), fill: channel('fill') };
  return [...drawn, { transform: [{ filter: 'false' }], mark: { type: 'point', aria: false, opacity: 1 }, encoding }];
}

function frame(language: Language, labelFontSize: number): Spec {
  const text = {
    labelFontSize,
    labelLimit: 0,
    titleFontSize: FONT_SIZE + 1,
    titleFontWeight: 'normal',
    titleLimit: 0,
    aria: false,
  };
  return {
    $schema: 'https://vega.github.io/schema/vega-lite/v6.json',
    background: 'white',
    padding: 8,
    config: {
      font: FONT,
      locale: { number: { decimal: language === 'de' ? ',' : '.', thousands: '', grouping: [3], currency: ['', ''] } },
      view: { stroke: '#555555' },
      axis: {
        ...text,
        gridColor: '#e8e8e8',
        domainColor: '#555555',
        tickColor: '#555555',
        titlePadding: 8,
        labelFlush: false,
        labelSeparation: 4,
      },
      legend: {
        ...text,
        labelFontSize: FONT_SIZE,
        symbolSize: 60,
        labelOffset: 9,
        symbolStrokeWidth: 1.3,
        columnPadding: 14,
        rowPadding: 4,
        offset: 10,
      },
    },
  };
}

export function plotSpec(plot: Plot, language: Language): Spec {
  const scales = [scaleOf(plot.x, plot.layers, 'x'), scaleOf(plot.y, plot.layers, 'y')];
  const drawing = drawingOf([plot.layers], scales, language, false);
  const [x, y]: Spec[] = [plot.x, plot.y].map((axis, index) => {
    let ends = plot.square
      ? extent(drawing.rows.flatMap((row) => [Number(row.x), Number(row.y)]))
      : axis.domain?.map((end) => end / scales[index].divisor);
    if (!ends && axis.zero && index === 1) {
      const [least, most] = extent(drawing.rows.map((row) => Number(row.y)));
      ends = [Math.min(0, least), Math.max(0, most) * 1.05];
    }
    const padded = !ends && !axis.zero && plot.layers.some(({ mark }) => mark === 'point');
    return {
      scale: ends
        ? { domain: ends, nice: false, zero: false }
        : { zero: axis.zero ?? false, nice: !padded && !axis.zero, ...(padded && { padding: 12 }) },
      axis: { title: markedLabel(spans(scales[index].title, language)) || null, tickCount: 7 },
    };
  });
  const categories = plot.x.categories?.map((category) => markedLabel(spans(category, language), 36));
  const width = plot.square ? 300 : categories ? Math.min(WIDTH, 120 + 100 * categories.length) : WIDTH;
  if (categories) {
    const crowded = categories.some((label) => labelWidth(label, FONT_SIZE) > width / categories.length - 6);
    const labels = crowded
      ? { labelAngle: -40, labelAlign: 'right', labelOverlap: categories.length > 30 }
      : { labelOverlap: false };
    x.scale = { domain: [-0.5, categories.length - 0.5], nice: false, zero: false };
    x.axis = {
      ...(x.axis as Spec),
      tickCount: categories.length,
      values: categories.map((_, index) => index),
      labelExpr: 'categories[datum.value]',
      grid: false,
      ...labels,
    };
  }
  const layer = layerSpecs(drawing, x, y, WIDTH);
  return {
    ...frame(language, FONT_SIZE),
    ...(categories && { params: [{ name: 'categories', value: categories }] }),
    width,
    height: plot.square ? 300 : (plot.height ?? 220),
    data: { values: drawing.rows },
    layer: plot.field ? [fieldSpec(plot.field, x, y, language), ...layer] : layer,
  };
}

/** The axes of small plots carry no titles; the caption names them. */
export function panelsSpec({ panels }: Panels, scales: Scale[], language: Language): Spec {
  const drawing = drawingOf(
    panels.map(({ layers }) => layers),
    scales,
    language,
    true,
  );
  const axis = { scale: { zero: true, nice: false, padding: 3 }, axis: { title: null, tickCount: 4, grid: false, tickSize: 3 } };
  const titles = panels.map(({ id, flagged }) => PANEL + markedLabel([{ text: id }], 16) + (flagged ? ' ⚠' : ''));
  return {
    ...frame(language, 9),
    params: [{ name: 'titles', value: titles }],
    data: { values: drawing.rows },
    columns: PANELS_PER_ROW,
    spacing: { row: 8, column: 10 },
    facet: {
      field: 'panel',
      type: 'ordinal',
      header: { title: null, labelExpr: 'titles[datum.value]', labelFontSize: 10, labelPadding: 3, labelLimit: 0 },
    },
    spec: {
      width: 122,
      height: 92,
      layer: layerSpecs(drawing, axis, { scale: { ...axis.scale, padding: 5 }, axis: { ...axis.axis, minExtent: 22 } }, WIDTH),
    },
    resolve: { scale: { x: 'independent', y: 'independent' } },
  };
}
