import type { Field } from '../../core/figure.ts';
import { concat, spans, type Language } from '../../core/text.ts';
import { extent } from '../../numerics/summary.ts';
import { contoursOf } from './contours.ts';
import { markedLabel } from './labels.ts';

type Spec = Record<string, unknown>;

const MOST_LEVELS = 9;

/** The round values between two ends. */
function thresholds(least: number, most: number): number[] {
  const rough = (most - least) / MOST_LEVELS;
  if (!(rough > 0)) return [least];
  const step =
    [1, 2, 2.5, 5].map((factor) => factor * 10 ** Math.floor(Math.log10(rough))).find((size) => size >= rough) ??
    10 ** Math.ceil(Math.log10(rough));
  const first = Math.floor(least / step) + 1;
  return Array.from({ length: Math.ceil(most / step) - first }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

/** A layer of filled contours. Its few levels keep the legend free of gradients, which not every format can draw. */
export function fieldSpec({ title, unit, signed, cells }: Field, x: Spec, y: Spec, language: Language): Spec {
  const [least, most] = extent(cells.map(({ value }) => value));
  const reach = Math.max(-least, most);
  // Signed values share one neutral level about zero.
  const domain = signed ? thresholds(-reach, reach).filter((value) => value !== 0) : thresholds(least, most);
  const count = domain.length + 1;
  const scheme = signed ? { name: 'blueorange', count } : { name: 'yellowgreen', count, extent: [0, 0.7] };
  const label = markedLabel(spans(concat(title, unit ? ` [${unit}]` : ''), language));
  const legend = {
    type: 'gradient',
    title: label,
    orient: 'bottom',
    direction: 'horizontal',
    titleOrient: 'left',
    gradientLength: 300,
    gradientThickness: 10,
    format: '.4~r',
  };
  const inside = [domain[0] - (most - least || 1), ...domain];
  const rows = contoursOf(cells, domain).flatMap(({ level, points }, path) =>
    points.map((point, order) => ({
      path,
      order,
      x: Number(point.x.toPrecision(5)),
      y: Number(point.y.toPrecision(5)),
      value: inside[level],
    })),
  );
  return {
    data: { values: rows },
    mark: { type: 'line', aria: false, filled: true, interpolate: 'linear-closed', strokeWidth: 0 },
    encoding: {
      x: { field: 'x', type: 'quantitative', ...x },
      y: { field: 'y', type: 'quantitative', ...y },
      detail: { field: 'path' },
      order: { field: 'order', type: 'quantitative' },
      color: { field: 'value', type: 'quantitative', scale: { type: 'threshold', domain, scheme }, legend },
    },
  };
}
