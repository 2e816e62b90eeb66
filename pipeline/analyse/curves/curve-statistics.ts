import type { Layer } from '../../core/figure.ts';
import { CURVE_PARAMETERS, PUBLISHED_REACH, screwCurve, WERNER_CURVES } from '../../models/embedding/curve-parameters.ts';
import { embeddingStress } from '../../models/embedding/foschi.ts';
import type { Values } from '../../models/model.ts';
import { correlation, evenlySpaced, mean, standardDeviation } from '../../numerics/summary.ts';
import { isLength, NAMES, type SeriesParameters } from './series-parameters.ts';

/** Two points always lie on a line. */
export const FEWEST_FOR_CORRELATION = 3;

export interface ParameterStatistics {
  scaling: string;
  parameter: string;
  mean: number;
  sd: number;
  /** With each parameter, by name. */
  correlations: Values;
}

interface CurveSet {
  set: string;
  scaling: string;
  values: Values;
}

export interface CurveStatistics {
  statistics: ParameterStatistics[];
  /** Of the parameters as fitted. */
  means: number[];
  sets: CurveSet[];
  fits: Record<'w_end_min' | 'w_end_mean' | 'misfit_mean' | 'misfit_max', number>;
  /** The curve of the mean parameters, then the published ones scaled to this series. */
  curves: { set: string; points: Layer['points'] }[];
}

function statisticsOf(scaling: string, columns: number[][]): ParameterStatistics[] {
  const enough = columns[0].length >= FEWEST_FOR_CORRELATION;
  const all = NAMES.map((parameter, i) => ({
    scaling,
    parameter,
    mean: mean(columns[i]),
    sd: standardDeviation(columns[i]),
    correlations: Object.fromEntries(NAMES.map((other, j) => [other, enough ? correlation(columns[i], columns[j]) : NaN])),
  }));
  return all.filter(({ parameter }) => scaling !== 'strength' || parameter !== 'f_h');
}

/** The series' means beside each published set that covers its angle. */
function setsFor({ samples, wood, alpha, epsilon }: SeriesParameters): CurveSet[] {
  const named = (values: number[]): Values => Object.fromEntries(CURVE_PARAMETERS.map((name, i) => [name, values[i]]));
  const own = (scaling: string): CurveSet => ({ set: 'tests', scaling, values: named((samples.get(scaling) ?? []).map(mean)) });
  const werner =
    samples.has('density') && (alpha === 0 || alpha === 90)
      ? [own('density'), { set: 'werner', scaling: 'density', values: named(WERNER_CURVES[`${wood}-${alpha}`].mean) }]
      : [];
  const blass =
    wood === 'softwood' && alpha >= 0 && alpha <= 90
      ? [own('strength'), { set: 'blass', scaling: 'strength', values: { f_h: 1, ...screwCurve(alpha, epsilon) } }]
      : [];
  return [...werner, ...blass];
}

function curvePoints([f_h, K_1, K_2, K_3, w_s]: number[], reach: number): Layer['points'] {
  return evenlySpaced(0, reach, 101)
    .map((x) => ({ x, y: Math.min(f_h, embeddingStress(x, K_1, K_2, K_3, w_s || 0)) }))
    .filter(({ y }) => y >= 0);
}

function scaledCurve({ set, values }: CurveSet, factor: number, reach: number): CurveStatistics['curves'][number] {
  const parameters = CURVE_PARAMETERS.map((name) => values[name] * (isLength(name) ? 1 : factor));
  return { set, points: curvePoints(parameters, Math.min(reach, PUBLISHED_REACH)) };
}

export function calculateCurveStatistics(series: SeriesParameters): CurveStatistics {
  const { samples, ranges, misfits, scale } = series;
  const means = (samples.get('raw') ?? []).map(mean);
  // Mean parameters hold only where every curve behind them does.
  const reach = Math.min(...ranges.filter(Number.isFinite));
  const sets = setsFor(series);
  const published = sets
    .filter(({ set }) => set !== 'tests')
    .map((set) => scaledCurve(set, set.scaling === 'density' ? scale : means[0], reach));
  return {
    statistics: [...samples].flatMap(([scaling, columns]) => statisticsOf(scaling, columns)),
    means,
    sets,
    fits: { w_end_min: reach, w_end_mean: mean(ranges), misfit_mean: mean(misfits), misfit_max: Math.max(...misfits) },
    curves: [{ set: 'tests', points: curvePoints(means, reach) }, ...published],
  };
}
