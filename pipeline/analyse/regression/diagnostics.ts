import { checkNormality, type Check } from '../checks.ts';
import { ordinaryLeastSquares, type LinearFit } from './ordinary.ts';

/** The customary limit: beyond it, the other regressors explain nine tenths of this one. */
export const MOST_VARIANCE_INFLATION = 10;
/** The customary limit: without such a specimen, the estimates move to about the edge of their 50 % confidence region. */
export const MOST_COOK_DISTANCE = 1;
/** The fit passes through a point of leverage 1, whose residual is only rounding and cannot be standardised. */
const FULL_LEVERAGE = 1 - 1e-10;

export type Observation = Record<'observed' | 'fitted' | 'residual' | 'leverage' | 'studentised' | 'cook', number>;

export interface DiagnosedFit extends LinearFit {
  intercept: boolean;
  observations: Observation[];
  /** Indices of the coefficients that the data do not determine, and of those that they barely tell apart. */
  undetermined: number[];
  collinear: number[];
  /** Indices of observations. */
  influential: number[];
  normality: Check;
}

function observe(fit: LinearFit, x: number[], observed: number): Observation {
  const { n, df, s } = fit.summary;
  const { fitted, leverage } = fit.predict(x);
  const residual = observed - fitted;
  const standardised = leverage < FULL_LEVERAGE ? residual / (s * Math.sqrt(1 - leverage)) : NaN;
  const studentised = standardised * Math.sqrt((df - 1) / (df - standardised ** 2));
  const cook = (standardised ** 2 * leverage) / ((n - df) * (1 - leverage));
  return { observed, fitted, residual, leverage, studentised, cook };
}

function indicesWhere<T>(items: readonly T[], test: (item: T) => boolean): number[] {
  return items.flatMap((item, index) => (test(item) ? [index] : []));
}

export function fitAndDiagnose(y: readonly number[], regressors: readonly number[][], intercept: boolean): DiagnosedFit {
  const fit = ordinaryLeastSquares(y, regressors, intercept);
  const regressorsAt = (index: number): number[] => regressors.map((values) => values[index]);
  const observations = y.map((observed, index) => observe(fit, regressorsAt(index), observed));
  return {
    ...fit,
    intercept,
    observations,
    undetermined: indicesWhere(fit.coefficients, ({ estimate }) => Number.isNaN(estimate)),
    collinear: indicesWhere(fit.coefficients, ({ vif }) => vif > MOST_VARIANCE_INFLATION),
    influential: indicesWhere(observations, ({ cook }) => cook > MOST_COOK_DISTANCE),
    normality: checkNormality(observations.map(({ residual }) => residual)),
  };
}
