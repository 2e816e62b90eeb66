import type { Plot } from '../core/figure.ts';
import type { OutcomeTable } from '../core/result.ts';
import type { Value } from '../core/text.ts';
import type { Raster } from './tree.ts';

export interface Sheet {
  id: string;
  remarks: Value[];
  plots: Plot[];
  photos: (Raster & { title: string })[];
}

export interface Illustrations {
  setup?: { raster: Raster; caption: Value };
  sheets?: Sheet[];
  /** The data and the results, with a row for every sheet, so that all sheets round alike. */
  values?: OutcomeTable;
}
