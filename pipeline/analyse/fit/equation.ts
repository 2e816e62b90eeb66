import { decimalsOf } from '../../core/format.ts';
import type { Expression } from '../../core/formula/parse.ts';
import { substitute, toTex } from '../../core/formula/tex.ts';
import { concat, joined, symbol, text, type Value } from '../../core/text.ts';
import { extent } from '../../numerics/summary.ts';
import type { FitProblem } from './problem.ts';
import { modelAtObservations, type Solution } from './solve.ts';

const FEWEST_DIGITS = 3;
const MOST_DIGITS = 12;
/** Whoever calculates with the printed numbers must get the fitted values to this share. */
const ROUNDING_SHARE = 0.002;

const PRECEDENCE: Record<string, number> = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 };
const SIGNS: Record<string, string> = { '+': ' + ', '-': ' − ', '*': ' · ', '/': ' / ', '^': '^' };
const ATOM = 4;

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

function precedenceOf(node: Expression): number {
  if (node.kind === 'binary') return PRECEDENCE[node.operator] ?? 0;
  return node.kind === 'negate' ? PRECEDENCE['-'] : ATOM;
}

function operand(node: Expression, least: number): Value {
  return precedenceOf(node) < least ? concat('(', inText(node), ')') : inText(node);
}

function numberInText(value: number): Value {
  return value === Math.PI ? 'π' : { amount: value, decimals: decimalsOf(value) };
}

function inText(node: Expression): Value {
  if (node.kind === 'number') return numberInText(node.value);
  if (node.kind === 'name') return symbol(node.name);
  if (node.kind === 'negate') return concat('−', operand(node.operand, PRECEDENCE['*']));
  if (node.kind === 'call')
    return concat(node.name.replace(/^(sin|cos|tan)d$/, '$1'), '(', joined(node.operands.map(inText), '; '), ')');
  const { operator, left, right } = node;
  const own = precedenceOf(node);
  if (operator === '^') return concat(operand(left, ATOM), '^', operand(right, ATOM));
  const first = left.kind === 'negate' ? inText(left) : operand(left, own);
  return concat(first, SIGNS[operator] ?? ` ${operator} `, operand(right, own + 1));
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

function unitsOf({ inputs, response }: FitProblem): Value {
  const units = [response, ...inputs].flatMap(({ title, unit }) =>
    unit ? concat(title, ' in ', unit === '°' ? text('degrees', 'Grad') : unit) : [],
  );
  return units.length > 0 ? text(', with {units}', ', mit {units}', { units }) : '';
}

/** The fit with its numbers in it: in TeX, and for a sentence where it is one formula. */
export function fittedEquation(problem: FitProblem, solution: Solution): { tex: string[]; inline?: Value } {
  const values = printedParameters(problem, solution);
  if (typeof problem.equation === 'function') return { tex: problem.equation(values) };
  const { left } = problem.equation;
  const right = withPlainSigns(
    substitute(problem.equation.right, (name) => (Object.hasOwn(values, name) ? values[name] : undefined)),
  );
  return { tex: [`${toTex(left)} = ${toTex(right)}`], inline: concat(inText(left), ' = ', inText(right), unitsOf(problem)) };
}
