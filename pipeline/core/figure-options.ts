import type { Value } from './text.ts';

export interface AxisOptions {
  /** In the unit that the axis shows; null leaves that end to the data. */
  range?: [number | null, number | null];
  label?: Value;
  log?: boolean;
}

/** What a study sets for one figure. Sizes are in mm. */
export interface FigureOptions {
  /** `column` draws a fit along another of its inputs. */
  x?: AxisOptions & { column?: string };
  y?: AxisOptions;
  colours?: string[];
  width?: number;
  height?: number;
  caption?: Value;
}

/** What a study sets once for all of its figures. */
export interface HouseStyle extends Pick<FigureOptions, 'colours' | 'width' | 'height'> {
  grid?: boolean;
  /** For the small plots of each specimen's record. */
  records?: Omit<FigureOptions, 'caption' | 'x'> & { x?: AxisOptions };
}
