import { extent } from '../../numerics/summary.ts';
import type { LinearFit } from './ordinary.ts';

export interface PointPrediction {
  x: number[];
  /** The 95 % limits are for the mean, and for a single further specimen. */
  interval: Record<'fitted' | 'lower' | 'upper' | 'lower_single' | 'upper_single', number>;
  /** Indices of the regressors whose tested range the point leaves. */
  outside: number[];
}

function isOutside(value: number, tested: number[]): boolean {
  const [least, most] = extent(tested);
  return value < least || value > most;
}

export function predictAt(fit: LinearFit, regressors: readonly number[][], x: number[]): PointPrediction {
  const { fitted, confidence, prediction } = fit.predict(x);
  return {
    x,
    interval: {
      fitted,
      lower: fitted - confidence,
      upper: fitted + confidence,
      lower_single: fitted - prediction,
      upper_single: fitted + prediction,
    },
    outside: [...x.keys()].filter((index) => isOutside(x[index], regressors[index])),
  };
}
