import { chiSquaredUpperTail, fUpperTail, tTwoSided } from './distributions.ts';
import { mean, median, standardDeviation, sum, sumOfSquares, variance } from './summary.ts';

/** Against the squares between groups. Less is rounding, and would give an F without meaning. */
const LEAST_SCATTER_WITHIN = 1e-24;

type Groups = readonly (readonly number[])[];

export interface TestResult {
  statistic: number;
  df1: number;
  df2: number;
  p: number;
}

function fTest(statistic: number, df1: number, df2: number): TestResult {
  return Number.isFinite(statistic)
    ? { statistic, df1, df2, p: fUpperTail(statistic, df1, df2) }
    : { statistic: NaN, df1, df2, p: NaN };
}

export function oneWay(groups: Groups): TestResult {
  const all = groups.flat();
  const grand = mean(all);
  const df1 = groups.length - 1;
  const df2 = all.length - groups.length;
  const between = sum(groups.map((group) => group.length * (mean(group) - grand) ** 2));
  const within = sum(groups.map(sumOfSquares));
  return fTest(within > LEAST_SCATTER_WITHIN * between ? between / df1 / (within / df2) : NaN, df1, df2);
}

/** Welch (1951): equal means without equal variances. Every group needs scatter. */
export function welch(groups: Groups): TestResult {
  const k = groups.length;
  const weights = groups.map((group) => group.length / variance(group));
  const total = sum(weights);
  const centre = sum(groups.map((group, i) => weights[i] * mean(group))) / total;
  const between = sum(groups.map((group, i) => weights[i] * (mean(group) - centre) ** 2)) / (k - 1);
  const lambda = sum(groups.map((group, i) => (1 - weights[i] / total) ** 2 / (group.length - 1))) / (k * k - 1);
  return fTest(between / (1 + 2 * (k - 2) * lambda), k - 1, 1 / (3 * lambda));
}

/** Brown and Forsythe (1974): equal variances, by an ANOVA of the distances from each group's median. */
export function brownForsythe(groups: Groups): TestResult {
  const medians = groups.map(median);
  return oneWay(groups.map((group, i) => group.map((value) => Math.abs(value - medians[i]))));
}

/** With mid-ranks, which corrects for ties. */
export function kruskalWallis(groups: Groups): TestResult {
  const all = groups.flat().sort((a, b) => a - b);
  const ranks = new Map<number, number>();
  for (let first = 0, last = 0; first < all.length; first = ++last) {
    while (all[last + 1] === all[first]) last++;
    ranks.set(all[first], (first + last) / 2);
  }
  const ranked = groups.map((group) => group.map((value) => ranks.get(value) ?? NaN));
  const statistic = (all.length - 1) * (1 - sum(ranked.map(sumOfSquares)) / sumOfSquares(ranked.flat()));
  return { statistic, df1: groups.length - 1, df2: NaN, p: chiSquaredUpperTail(Math.max(0, statistic), groups.length - 1) };
}

/** Grubbs' two-sided test of the value farthest from the mean. */
export function grubbs(values: readonly number[]): { statistic: number; p: number; index: number } {
  const n = values.length;
  const centre = mean(values);
  const index = values.reduce((far, value, i) => (Math.abs(value - centre) > Math.abs(values[far] - centre) ? i : far), 0);
  const statistic = Math.abs(values[index] - centre) / standardDeviation(values);
  const t = Math.sqrt((n * (n - 2) * statistic ** 2) / Math.max(0, (n - 1) ** 2 - n * statistic ** 2));
  return { statistic, p: n < 3 ? NaN : Math.min(1, n * tTwoSided(t, n - 2)), index };
}
