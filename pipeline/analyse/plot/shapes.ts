import { extent, quantile } from '../../numerics/summary.ts';

/** Tukey's fence, in interquartile ranges beyond the box. */
const FENCE = 1.5;

/** The whiskers end at the outermost values within the fences. */
export type Box = Record<'n' | 'lower_whisker' | 'q1' | 'median' | 'q3' | 'upper_whisker', number>;

export function boxOf(values: number[]): Box {
  const [q1, median, q3] = [0.25, 0.5, 0.75].map((p) => quantile(values, p));
  const reach = FENCE * (q3 - q1);
  const [least, most] = extent(values.filter((value) => value >= q1 - reach && value <= q3 + reach));
  return { n: values.length, lower_whisker: Math.min(least, q1), q1, median, q3, upper_whisker: Math.max(most, q3) };
}

/** Round class limits, for about as many classes as Sturges' rule gives. */
export function classLimits(values: number[]): number[] {
  const [least, most] = extent(values);
  const rough = (most - least || Math.abs(most) || 1) / (1 + Math.log2(values.length));
  const power = 10 ** Math.floor(Math.log10(rough));
  const width = power * ([1, 2, 5].find((factor) => factor * Math.SQRT2 * power >= rough) ?? 10);
  const first = Math.floor(least / width) - 1;
  const limits = Array.from({ length: Math.floor(most / width) - first + 3 }, (_, i) =>
    Number(((first + i) * width).toPrecision(12)),
  );
  return limits.slice(
    limits.findLastIndex((limit) => limit <= least),
    limits.findIndex((limit) => limit > most) + 1,
  );
}

/** A class holds its lower limit, and not its upper one. */
export function classCounts(values: number[], limits: number[]): { from: number; to: number; n: number }[] {
  return limits
    .slice(1)
    .map((to, i) => ({ from: limits[i], to, n: values.filter((value) => value >= limits[i] && value < to).length }));
}
