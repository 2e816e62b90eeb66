import { refuseBeyond } from '../../core/limits.ts';
import { InputError } from '../../core/notice.ts';
import { text } from '../../core/text.ts';
import { fUpperTail } from '../../numerics/distributions.ts';
import { enterColumns, reduceDesign } from '../../numerics/linear-model.ts';
import { mean, sum, sumOfSquares } from '../../numerics/summary.ts';
import { backSubstitute, dot, selectColumns } from '../../numerics/triangular.ts';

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
  F: number;
  p: number;
}

export interface Decomposition {
  terms: Term[];
  df: number;
  rss: number;
  total: number;
  residuals: number[];
}

function subsets(count: number, size: number, from = 0): number[][] {
  if (size === 0) return [[]];
  return Array.from({ length: Math.max(0, count - from) }, (_, offset) => from + offset).flatMap((first) =>
    subsets(count, size - 1, first + 1).map((rest) => [first, ...rest]),
  );
}

type Regressor = (row: number) => number;

/** Sum-to-zero contrasts, which type III needs and the other types do not mind. */
function regressorsOf(factors: number[][], levels: number[], term: number[]): Regressor[] {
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

/** Type I enters terms in order; type II each after all that do not contain it; type III each after all others. */
export function decompose({ y, factors, covariates, order }: Design, type: 1 | 2 | 3): Decomposition {
  const levels = factors.map((factor) => new Set(factor).size);
  const fewer = text(
    'Use fewer factors or levels, `interactions: false`, or a covariate for a measured value.',
    'Weniger Faktoren oder Stufen, `interactions: false` oder für Messwerte eine Kovariate verwenden.',
  );
  const checkSize = (size: number): void =>
    refuseBeyond('modelTerms', size, text('Terms of the model', 'Terme des Modells'), fewer);
  if (order > 1) checkSize(2 ** Math.min(order, factors.length));
  const effects = Array.from({ length: order }, (_, size) => subsets(factors.length, size + 1)).flat();
  checkSize(sum(effects.map((term) => term.reduce((product, factor) => product * (levels[factor] - 1), 1))));

  const regressors: Regressor[] = [() => 1];
  const add = (more: Regressor[]): number[] => more.map((regressor) => regressors.push(regressor) - 1);
  const terms = [
    ...covariates
      .map(centred)
      .map((values, covariate) => ({ factors: [] as number[], covariate, columns: add([(row) => values[row]]) })),
    ...effects.map((term) => ({ factors: term, covariate: undefined, columns: add(regressorsOf(factors, levels, term)) })),
  ];
  const response = centred(y);
  const reduced = reduceDesign(regressors.length, response, (row, target) =>
    regressors.forEach((regressor, i) => (target[i] = regressor(row))),
  );
  const full = enterColumns(
    reduced,
    regressors.map((_, i) => i),
  );
  if (type === 3 && full.gains.size < regressors.length) {
    throw new InputError(
      'empty-cells',
      text(
        'Type III sums of squares are not defined, because some combinations of the factors were not tested. Use type 2, or `interactions: false`.',
        'Quadratsummen vom Typ III sind nicht definiert, weil nicht alle Kombinationen der Faktoren geprüft wurden. Typ 2 oder `interactions: false` verwenden.',
      ),
    );
  }

  const total = sumOfSquares(response);
  const withoutRounding = (ss: number): number => (ss > 1e-24 * total ? ss : 0);
  const [df, rss] = [y.length - full.gains.size, withoutRounding(full.rss)];
  const kept = [...full.gains.keys()];
  const { R, z } = selectColumns(reduced, kept);
  const coefficients = backSubstitute(R, z);
  const residuals = response.map((value, row) =>
    rss === 0
      ? 0
      : value -
        dot(
          kept.map((i) => regressors[i](row)),
          coefficients,
        ),
  );

  const tested = terms.map((term, index): Term => {
    const contains = (other: typeof term): boolean =>
      term.factors.length > 0 && term.factors.every((factor) => other.factors.includes(factor));
    const before = terms.filter((other, position) =>
      type === 1 ? position < index : other !== term && (type === 3 || !contains(other)),
    );
    const { gains } = enterColumns(reduced, [0, ...before.flatMap(({ columns }) => columns), ...term.columns]);
    const own = term.columns.flatMap((column) => gains.get(column) ?? []);
    const ss = own.length > 0 ? withoutRounding(sum(own)) : NaN;
    const F = df > 0 && rss > 0 ? ss / own.length / (rss / df) : NaN;
    return { factors: term.factors, covariate: term.covariate, df: own.length, ss, F, p: fUpperTail(F, own.length, df) };
  });
  return { terms: tested, df, rss, total, residuals };
}
