import type { Field } from '../../core/figure.ts';
import { concat, spans, type Language } from '../../core/text.ts';
import { extent } from '../../numerics/summary.ts';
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

/** A layer of coloured rectangles. Its few levels keep the legend free of gradients, which not every format can draw. */
export function fieldSpec({ title, unit, signed, cells }: Field, x: Spec, y: Spec, language: Language): Spec {
  const rounded = cells.map((cell) =>
    Object.fromEntries(Object.entries(cell).map(([key, value]) => [key, Number(value.toPrecision(5))])),
  );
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
  return {
    data: { values: rounded },
    // An outline in its own colour closes the hairline between neighbours.
    mark: { type: 'rect', aria: false, strokeWidth: 0.4, stroke: { expr: "scale('color', datum.value)" } },
    encoding: {
      x: { field: 'x', type: 'quantitative', ...x },
      x2: { field: 'x2' },
      y: { field: 'y', type: 'quantitative', ...y },
      y2: { field: 'y2' },
      color: { field: 'value', type: 'quantitative', scale: { type: 'threshold', domain, scheme }, legend },
    },
  };
}
