import type { Value } from './text.ts';

export interface Axis {
  title: Value;
  unit?: string | null;
  /** Makes the axis one of categories; x is then an index into them. */
  categories?: Value[];
  zero?: boolean;
  domain?: [number, number];
}

export interface Point {
  x: number;
  y: number;
  /** The other edge of a band. */
  y2?: number;
  /** The specimen, shown on hovering. */
  id?: string;
}

export interface Layer {
  /** `curve` is data joined in order; `line` a model; `guide` a construction line; `mean` a short bar; `mark` a picked point. */
  mark: 'point' | 'curve' | 'line' | 'guide' | 'band' | 'mean' | 'mark';
  points: Point[];
  /** Its entry in the legend. Layers with the same series look alike. */
  series?: Value;
}

/** Rectangles coloured by a value, beneath the layers. */
export interface Field {
  title: Value;
  unit?: string;
  /** Zero is white, and each sign has its colour. */
  signed?: boolean;
  cells: { x: number; x2: number; y: number; y2: number; value: number }[];
}

export interface Plot {
  kind: 'plot';
  caption: Value;
  x: Axis;
  y: Axis;
  layers: Layer[];
  field?: Field;
  /** Both axes on one scale, for test against model. */
  square?: boolean;
  /** In pixels, where the usual height does not suit. */
  height?: number;
  detail?: boolean;
  /** The one figure that matters in its analysis. */
  key?: boolean;
}

/** A small plot per specimen. */
export interface Panels {
  kind: 'panels';
  caption: Value;
  x: Axis;
  y: Axis;
  panels: { id: string; flagged: boolean; layers: Layer[] }[];
  detail?: boolean;
  /** The one figure that matters in its analysis. */
  key?: boolean;
}

export type Figure = Plot | Panels;
