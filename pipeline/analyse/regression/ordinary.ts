import { fUpperTail, tCritical, tTwoSided } from '../../numerics/distributions.ts';
import { enterColumns, reduceDesign } from '../../numerics/linear-model.ts';
import { mean, sum, sumOfSquares } from '../../numerics/summary.ts';
import { backSubstitute, dot, forwardSubstitute, selectColumns } from '../../numerics/triangular.ts';

export interface Coefficient {
  estimate: number;
  se: number;
  lower: number;
  upper: number;
  p: number;
  /** The variance inflation factor. */
  vif: number;
}

export interface Prediction {
  fitted: number;
  leverage: number;
  /** Half the width of the 95 % interval for the mean, and for a new observation. */
  confidence: number;
  prediction: number;
}

export interface Ordinary {
  /** The intercept first, if there is one. NaN for a regressor that the earlier ones already span. */
  coefficients: Coefficient[];
  summary: Record<'n' | 'df' | 'rss' | 's' | 'r2' | 'adjusted_r2' | 'F' | 'p', number>;
  predict(x: readonly number[]): Prediction;
}

/** Multiple linear regression by QR. With an intercept the regressors are centred first, which keeps the digits. */
export function ordinaryLeastSquares(y: readonly number[], regressors: readonly number[][], intercept: boolean): Ordinary {
  const n = y.length;
  const centres = regressors.map((values) => (intercept ? mean(values) : 0));
  const rowAt = (x: readonly number[]): number[] => [...(intercept ? [1] : []), ...x.map((value, j) => value - centres[j])];
  const size = regressors.length + Number(intercept);
  const whole = reduceDesign(size, y, (row, target) => target.set(rowAt(regressors.map((values) => values[row]))));
  const kept = [
    ...enterColumns(
      whole,
      Array.from({ length: size }, (_, i) => i),
    ).gains.keys(),
  ];
  const { R, z, remainder: rss } = kept.length === size ? whole : selectColumns(whole, kept);
  const solution = backSubstitute(R, z);
  const df = n - kept.length;
  const s = df > 0 ? Math.sqrt(rss / df) : NaN;
  const t = tCritical(0.025, df);

  const combination = (weights: number[]): { value: number; leverage: number } => {
    const own = kept.map((i) => weights[i]);
    const root = forwardSubstitute(R, own);
    return { value: dot(own, solution), leverage: dot(root, root) };
  };
  const coefficients = Array.from({ length: size }, (_, i): Coefficient => {
    const isIntercept = intercept && i === 0;
    const { value, leverage } = combination(
      isIntercept ? rowAt(centres.map(() => 0)) : Array.from({ length: size }, (_, j) => Number(i === j)),
    );
    const [estimate, se] = kept.includes(i) ? [value, s * Math.sqrt(leverage)] : [NaN, NaN];
    const vif = intercept && !isIntercept && kept.includes(i) ? leverage * sumOfSquares(regressors[i - 1]) : NaN;
    return { estimate, se, lower: estimate - t * se, upper: estimate + t * se, p: tTwoSided(estimate / se, df), vif };
  });
  const total = intercept ? sumOfSquares(y) : sum(y.map((value) => value ** 2));
  const terms = kept.length - Number(intercept);
  const F = (total - rss) / terms / s ** 2;
  return {
    coefficients,
    summary: {
      n,
      df,
      rss,
      s,
      r2: 1 - rss / total,
      adjusted_r2: 1 - s ** 2 / (total / (df + terms)),
      F,
      p: fUpperTail(F, terms, df),
    },
    predict(x) {
      const { value, leverage } = combination(rowAt(x));
      return { fitted: value, leverage, confidence: t * s * Math.sqrt(leverage), prediction: t * s * Math.sqrt(1 + leverage) };
    },
  };
}
