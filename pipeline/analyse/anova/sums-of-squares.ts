import { fUpperTail } from '../../numerics/distributions.ts';
import { enterColumns, reduceDesign } from '../../numerics/linear-model.ts';
import { mean, sum, sumOfSquares } from '../../numerics/summary.ts';
import { backSubstitute, dot, selectColumns } from '../../numerics/triangular.ts';

/** A sum of squares below this share of the total is rounding: it stands for deviations in the twelfth digit. */
const ROUNDING_SHARE = 1e-24;

export interface Design {
  y: number[];
  /** For each factor, the level of each observation, counted from 0. */
  factors: number[][];
  covariates: number[][];
  /** The most factors in one interaction. */
  order: number;
}

export interface Term {
  /** Indices of its factors; empty for a covariate. */
  factors: number[];
  covariate?: number;
  df: number;
  ss: number;
  ms: number;
  F: number;
  p: number;
  partial_eta2: number;
  omega2: number;
}

export interface Decomposition {
  terms: Term[];
  df: number;
  rss: number;
  total: number;
  residuals: number[];
  /** False where the tested combinations cannot tell all the terms apart. */
  fullRank: boolean;
}

type Regressor = (row: number) => number;
type Reduced = ReturnType<typeof reduceDesign>;
/** With the indices of its regressors. */
type ModelTerm = Pick<Term, 'factors' | 'covariate'> & { columns: number[] };

function subsets(count: number, size: number, from = 0): number[][] {
  if (size === 0) return [[]];
  return Array.from({ length: Math.max(0, count - from) }, (_, offset) => from + offset).flatMap((first) =>
    subsets(count, size - 1, first + 1).map((rest) => [first, ...rest]),
  );
}

/** The factors of each main effect and interaction. */
function effectsOf({ factors, order }: Design): number[][] {
  return Array.from({ length: order }, (_, size) => subsets(factors.length, size + 1)).flat();
}

function levelCounts({ factors }: Design): number[] {
  return factors.map((factor) => new Set(factor).size);
}

export function effectColumnCount(design: Design): number {
  const levels = levelCounts(design);
  return sum(effectsOf(design).map((effect) => effect.reduce((product, factor) => product * (levels[factor] - 1), 1)));
}

/** Sum-to-zero contrasts, which type III needs and the other types do not mind. */
function contrastsOf(factors: number[][], levels: number[], term: number[]): Regressor[] {
  return term.reduce<Regressor[]>(
    (products, factor) =>
      products.flatMap((product) =>
        Array.from({ length: levels[factor] - 1 }, (_, level) => (row: number) => {
          const own = factors[factor][row];
          return own === level ? product(row) : own === levels[factor] - 1 ? -product(row) : 0;
        }),
      ),
    [() => 1],
  );
}

export function centred(values: readonly number[]): number[] {
  // Subtracting a value of the data first is exact, which saves the digits of values such as 1000000.4.
  const shifted = values.map((value) => value - values[0]);
  const centre = mean(shifted);
  return shifted.map((value) => value - centre);
}

/** The intercept is the first regressor, and belongs to no term. */
function modelOf(design: Design): { regressors: Regressor[]; terms: ModelTerm[] } {
  const levels = levelCounts(design);
  const regressors: Regressor[] = [() => 1];
  const add = (more: Regressor[]): number[] => more.map((regressor) => regressors.push(regressor) - 1);
  const covariates = design.covariates
    .map(centred)
    .map((values, covariate) => ({ factors: [], covariate, columns: add([(row) => values[row]]) }));
  const effects = effectsOf(design).map((factors) => ({ factors, columns: add(contrastsOf(design.factors, levels, factors)) }));
  return { regressors, terms: [...covariates, ...effects] };
}

function withoutRounding(ss: number, total: number): number {
  return ss > ROUNDING_SHARE * total ? ss : 0;
}

function residualsOf(response: number[], regressors: Regressor[], reduced: Reduced, kept: number[]): number[] {
  const { R, z } = selectColumns(reduced, kept);
  const coefficients = backSubstitute(R, z);
  const designRow = (row: number): number[] => kept.map((i) => regressors[i](row));
  return response.map((value, row) => value - dot(designRow(row), coefficients));
}

/** Type I enters terms in order; type II each after all that do not contain it; type III each after all others. */
function enteredBefore(term: ModelTerm, terms: ModelTerm[], type: 1 | 2 | 3): ModelTerm[] {
  if (type === 1) return terms.slice(0, terms.indexOf(term));
  const contains = (other: ModelTerm): boolean =>
    term.factors.length > 0 && term.factors.every((factor) => other.factors.includes(factor));
  return terms.filter((other) => other !== term && (type === 3 || !contains(other)));
}

function testTerm(
  term: ModelTerm,
  before: ModelTerm[],
  reduced: Reduced,
  whole: Pick<Decomposition, 'df' | 'rss' | 'total'>,
): Term {
  const { rss, total } = whole;
  const { gains } = enterColumns(reduced, [0, ...before.flatMap(({ columns }) => columns), ...term.columns]);
  const own = term.columns.flatMap((column) => gains.get(column) ?? []);
  const df = own.length;
  const ss = df > 0 ? withoutRounding(sum(own), total) : NaN;
  const ms = ss / df;
  const error = rss / whole.df;
  const F = whole.df > 0 && rss > 0 ? ms / error : NaN;
  const partial_eta2 = Number.isNaN(F) ? NaN : ss / (ss + rss);
  const omega2 = Number.isNaN(F) ? NaN : Math.max(0, (ss - df * error) / (total + error));
  return {
    factors: term.factors,
    covariate: term.covariate,
    df,
    ss,
    ms,
    F,
    p: fUpperTail(F, df, whole.df),
    partial_eta2,
    omega2,
  };
}

export function decompose(design: Design, type: 1 | 2 | 3): Decomposition {
  const { regressors, terms } = modelOf(design);
  const response = centred(design.y);
  const reduced = reduceDesign(regressors.length, response, (row, target) =>
    regressors.forEach((regressor, i) => (target[i] = regressor(row))),
  );
  const full = enterColumns(reduced, [...regressors.keys()]);
  const kept = [...full.gains.keys()];
  const total = sumOfSquares(response);
  const whole = { df: response.length - kept.length, rss: withoutRounding(full.rss, total), total };
  return {
    ...whole,
    terms: terms.map((term) => testTerm(term, enteredBefore(term, terms, type), reduced, whole)),
    residuals: whole.rss === 0 ? response.map(() => 0) : residualsOf(response, regressors, reduced, kept),
    fullRank: kept.length === regressors.length,
  };
}
