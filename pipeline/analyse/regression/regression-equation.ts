import type { Expression } from '../../core/formula/parse.ts';
import { toTex } from '../../core/formula/tex.ts';
import type { DiagnosedFit } from './diagnostics.ts';
import type { RegressionData } from './regression-plots.ts';

/** Coefficients are correlated, so a prediction needs more digits than their standard errors suggest. */
const DIGITS = 5;
/** Another name, such as a header of several words, is no symbol; the table of coefficients has it. */
const SYMBOL = /^[A-Za-z]\w*$/;

/** The regression with its numbers in it, in TeX. */
export function regressionEquation(fit: DiagnosedFit, { response, regressors }: RegressionData): string[] {
  const names = regressors.map(({ name }) => name);
  if (![response.name, ...names].every((name) => SYMBOL.test(name))) return [];
  const factors = fit.intercept ? [undefined, ...names] : names;
  const terms = fit.coefficients.flatMap(({ estimate }, index) => {
    if (fit.undetermined.includes(index) || !Number.isFinite(estimate)) return [];
    const size: Expression = { kind: 'number', value: Number(Math.abs(estimate).toPrecision(DIGITS)) };
    const name = factors[index];
    return `${estimate < 0 ? '-' : '+'} ${toTex(size)}${name ? ` \\cdot ${toTex({ kind: 'name', name })}` : ''}`;
  });
  return terms.length > 0 ? [`${toTex({ kind: 'name', name: response.name })} = ${terms.join(' ').replace(/^\+ /, '')}`] : [];
}
