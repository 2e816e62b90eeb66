import { decimalsFor, decimalsOf } from '../../core/format.ts';
import { namesIn, type Expression } from '../../core/formula/parse.ts';
import { substitute, toTex } from '../../core/formula/tex.ts';
import { concat, text, type Value } from '../../core/text.ts';
import { withoutIdleFactors } from '../../models/idle-factors.ts';
import { extent } from '../../numerics/summary.ts';
import type { FitProblem, Input } from './problem.ts';
import { modelAtObservations, type Solution } from './solve.ts';

const FEWEST_DIGITS = 3;
const MOST_DIGITS = 12;
/** Whoever calculates with the printed numbers must get the fitted values to this share. */
const ROUNDING_SHARE = 0.002;

/** The parameters with the fewest digits that still give the fitted curve. Correlated ones need more than their errors suggest. */
function printedParameters(problem: FitProblem, solution: Solution): Record<string, number> {
  const model = modelAtObservations(problem);
  const gradient = new Float64Array(problem.parameters.length);
  const curveWith = (values: readonly number[]): number[] => problem.rows.map((_, row) => model(values, row, gradient));
  const exact = curveWith(solution.values);
  const [least, most] = extent(exact);
  const roundedTo = (digits: number): number[] => Array.from(solution.values, (value) => Number(value.toPrecision(digits)));
  // A curve that varies little about a large value is judged by its variation.
  const allowed = (value: number): number => ROUNDING_SHARE * Math.min(Math.abs(value), most - least || Infinity);
  const suffices = (digits: number): boolean =>
    curveWith(roundedTo(digits)).every(
      (value, i) => Math.abs(value - exact[i]) <= Math.max(allowed(exact[i]), ROUNDING_SHARE ** 2 * (most - least)),
    );
  let digits = FEWEST_DIGITS;
  while (digits < MOST_DIGITS && !suffices(digits)) digits++;
  const values = roundedTo(digits);
  return Object.fromEntries(problem.parameters.map(({ name }, i) => [name, values[i]]));
}

/** a + (−2) · x reads a − 2 · x. */
function withPlainSigns(node: Expression): Expression {
  if (node.kind === 'negate') return { ...node, operand: withPlainSigns(node.operand) };
  if (node.kind === 'call') return { ...node, operands: node.operands.map(withPlainSigns) };
  if (node.kind !== 'binary') return node;
  const left = withPlainSigns(node.left);
  const right = withPlainSigns(node.right);
  const { operator } = node;
  if ((operator === '*' || operator === '/') && left.kind === 'negate')
    return { kind: 'negate', operand: { ...node, left: left.operand, right } };
  if ((operator === '+' || operator === '-') && right.kind === 'negate')
    return { ...node, operator: operator === '+' ? '-' : '+', left, right: right.operand };
  return { ...node, left, right };
}

function unitsOf(variables: Input[]): Value[] {
  const units = variables.flatMap(({ title, unit }) =>
    unit ? concat(title, ' in ', unit === '°' ? text('degrees', 'Grad') : unit) : [],
  );
  return units.length > 0 ? [text('The equation takes {units}.', 'Die Gleichung gilt mit {units}.', { units })] : [];
}

const EXTRA_DIGITS = text(
  'Digits of the equation beyond those in the table of parameters serve only to reproduce the curve.',
  'Stellen der Gleichung, die über die der Parametertabelle hinausgehen, dienen nur dazu, die Kurve nachzurechnen.',
);

/** The fit with its numbers in it, in TeX, and what a reader needs to use it. */
export function fittedEquation(problem: FitProblem, solution: Solution): { tex: string[]; units: Value[]; notes: Value[] } {
  const values = printedParameters(problem, solution);
  const hasExtraDigits = solution.estimates.some(
    ({ name, se }) => se > 0 && decimalsOf(values[name]) > Math.max(0, decimalsFor(se, 2)),
  );
  const digits = hasExtraDigits ? [EXTRA_DIGITS] : [];
  if (typeof problem.equation === 'function') return { tex: problem.equation(values), units: [], notes: digits };
  const { left } = problem.equation;
  const filled = substitute(problem.equation.right, (name) => (Object.hasOwn(values, name) ? values[name] : undefined));
  const right = withPlainSigns(withoutIdleFactors(filled));
  const idle = namesIn(filled).filter((name) => !namesIn(right).includes(name));
  const absent = ({ name }: Input): boolean =>
    idle.includes(name) || (problem.identity.model !== undefined && !namesIn(filled).includes(name));
  const units = unitsOf([problem.response, ...problem.inputs.filter((input) => !absent(input))]);
  return { tex: [`${toTex(left)} = ${toTex(right)}`], units, notes: digits };
}
