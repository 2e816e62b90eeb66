import type { Field } from '../../core/figure.ts';
import { concat, spans, type Language } from '../../core/text.ts';
import { markedLabel } from './labels.ts';

type Spec = Record<string, unknown>;

const LEVELS = 8;

/** A layer of coloured rectangles. Its few levels keep the legend free of gradients, which not every format can draw. */
export function fieldSpec({ title, unit, signed, cells }: Field, x: Spec, y: Spec, language: Language): Spec {
  const rounded = cells.map((cell) =>
    Object.fromEntries(Object.entries(cell).map(([key, value]) => [key, Number(value.toPrecision(5))])),
  );
  const reach = Math.max(...cells.map(({ value }) => Math.abs(value)));
  const scheme = signed ? { name: 'blueorange', count: LEVELS + 1 } : { name: 'yellowgreen', count: LEVELS, extent: [0, 0.7] };
  const scale = { type: 'quantize', zero: false, nice: true, scheme, ...(signed && { domain: [-reach, reach] }) };
  const label = markedLabel(spans(concat(title, unit ? ` [${unit}]` : ''), language));
  const legend = {
    title: label,
    orient: 'bottom',
    direction: 'horizontal',
    titleOrient: 'left',
    gradientLength: 300,
    gradientThickness: 10,
    format: '.3~r',
  };
  return {
    data: { values: rounded },
    transform: [{ calculate: 'datum.value', as: 'edge' }],
    mark: { type: 'rect', aria: false, strokeWidth: 0.4 },
    encoding: {
      x: { field: 'x', type: 'quantitative', ...x },
      x2: { field: 'x2' },
      y: { field: 'y', type: 'quantitative', ...y },
      y2: { field: 'y2' },
      fill: { field: 'value', type: 'quantitative', scale, legend },
      // An outline in its own colour closes the hairline between neighbours.
      stroke: { field: 'edge', type: 'quantitative', scale, legend: null },
    },
  };
}
