import { fUpperTail, tCritical, tTwoSided } from '../../numerics/distributions.ts';
import { enterColumns, reduceDesign } from '../../numerics/linear-model.ts';
import { mean, sum, sumOfSquares } from '../../numerics/summary.ts';
import { backSubstitute, dot, forwardSubstitute, selectColumns } from '../../numerics/triangular.ts';
import { INTERVAL_TAIL } from '../significance.ts';

export interface Coefficient {
  estimate: number;
  se: number;
  lower: number;
  upper: number;
  p: number;
  /** The variance inflation factor. */
  vif: number;
}

export interface FittedPoint {
  fitted: number;
  leverage: number;
  /** Half the width of the 95 % interval for the mean, and for a new observation. */
  confidence: number;
  prediction: number;
}

export interface LinearFit {
  /** The intercept first, if there is one. NaN for a regressor that the earlier ones already span. */
  coefficients: Coefficient[];
  summary: Record<'n' | 'df' | 'rss' | 's' | 'r2' | 'adjusted_r2' | 'F' | 'p', number>;
  predict(x: readonly number[]): FittedPoint;
}

interface Solution {
  /** The columns of the design that the earlier ones do not span. */
  kept: number[];
  rss: number;
  /** A weighted sum of the coefficients, and its variance over that of the residuals. */
  combine(weights: number[]): { value: number; leverage: number };
}

function solveByQr(y: readonly number[], size: number, designRow: (row: number) => number[]): Solution {
  const whole = reduceDesign(size, y, (row, target) => target.set(designRow(row)));
  const columns = Array.from({ length: size }, (_, i) => i);
  const kept = [...enterColumns(whole, columns).gains.keys()];
  const { R, z, remainder } = kept.length === size ? whole : selectColumns(whole, kept);
  const estimates = backSubstitute(R, z);
  return {
    kept,
    rss: remainder,
    combine(weights) {
      const own = kept.map((i) => weights[i]);
      const root = forwardSubstitute(R, own);
      return { value: dot(own, estimates), leverage: dot(root, root) };
    },
  };
}

function summarise(y: readonly number[], { kept, rss }: Solution, intercept: boolean): LinearFit['summary'] {
  const n = y.length;
  const df = n - kept.length;
  const s = df > 0 ? Math.sqrt(rss / df) : NaN;
  const total = intercept ? sumOfSquares(y) : sum(y.map((value) => value ** 2));
  const terms = kept.length - Number(intercept);
  const F = (total - rss) / terms / s ** 2;
  return { n, df, rss, s, r2: 1 - rss / total, adjusted_r2: 1 - s ** 2 / (total / (df + terms)), F, p: fUpperTail(F, terms, df) };
}

/** Multiple linear regression by QR. With an intercept the regressors are centred first, which keeps the digits. */
export function ordinaryLeastSquares(y: readonly number[], regressors: readonly number[][], intercept: boolean): LinearFit {
  const centres = regressors.map((values) => (intercept ? mean(values) : 0));
  const rowAt = (x: readonly number[]): number[] => [...(intercept ? [1] : []), ...x.map((value, j) => value - centres[j])];
  const size = regressors.length + Number(intercept);
  const solution = solveByQr(y, size, (row) => rowAt(regressors.map((values) => values[row])));
  const summary = summarise(y, solution, intercept);
  const { s, df } = summary;
  const t = tCritical(INTERVAL_TAIL, df);
  const coefficientAt = (i: number): Coefficient => {
    if (!solution.kept.includes(i)) return { estimate: NaN, se: NaN, lower: NaN, upper: NaN, p: NaN, vif: NaN };
    const isIntercept = intercept && i === 0;
    const weights = isIntercept ? rowAt(centres.map(() => 0)) : Array.from({ length: size }, (_, j) => Number(i === j));
    const { value: estimate, leverage } = solution.combine(weights);
    const se = s * Math.sqrt(leverage);
    const vif = intercept && !isIntercept ? leverage * sumOfSquares(regressors[i - 1]) : NaN;
    return { estimate, se, lower: estimate - t * se, upper: estimate + t * se, p: tTwoSided(estimate / se, df), vif };
  };
  return {
    coefficients: Array.from({ length: size }, (_, i) => coefficientAt(i)),
    summary,
    predict(x) {
      const { value, leverage } = solution.combine(rowAt(x));
      return { fitted: value, leverage, confidence: t * s * Math.sqrt(leverage), prediction: t * s * Math.sqrt(1 + leverage) };
    },
  };
}
