import betainc from '@stdlib/math-base-special-betainc';
import gammainc from '@stdlib/math-base-special-gammainc';
import { positiveRoot } from './roots.ts';

/** P(F > f), taken directly so that small p-values keep their digits. */
export function fUpperTail(f: number, df1: number, df2: number): number {
  if (!(f >= 0 && df1 > 0 && df2 > 0)) return NaN;
  if (df1 * f < df2) return betainc((df1 * f) / (df1 * f + df2), df1 / 2, df2 / 2, true, true);
  return betainc(df2 / (df2 + df1 * f), df2 / 2, df1 / 2, true, false);
}

/** P(|T| > |t|). */
export function tTwoSided(t: number, df: number): number {
  return fUpperTail(t * t, 1, df);
}

const criticalValues = new Map<string, number>();

/** The t that is exceeded with probability `tail`, which is below one half. */
export function tCritical(tail: number, df: number): number {
  if (!(df > 0)) return NaN;
  const key = `${tail} ${df}`;
  const t = criticalValues.get(key) ?? positiveRoot((x) => tTwoSided(x, df) - 2 * tail, 2);
  criticalValues.set(key, t);
  return t;
}

export function chiSquaredUpperTail(x: number, df: number): number {
  return gammainc(x / 2, df / 2, true, true);
}
