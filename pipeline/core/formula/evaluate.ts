import { functionNamed } from './functions.ts';
import { namesIn, operandsOf, type Expression, type Operator } from './parse.ts';

type Binary = (x: number, y: number) => number;

const OPERATORS: Record<Operator, { value: Binary; slopes: [Binary, Binary] }> = {
  '+': { value: (x, y) => x + y, slopes: [() => 1, () => 1] },
  '-': { value: (x, y) => x - y, slopes: [() => 1, () => -1] },
  '*': { value: (x, y) => x * y, slopes: [(_, y) => y, (x) => x] },
  '/': { value: (x, y) => x / y, slopes: [(_, y) => 1 / y, (x, y) => -x / y / y] },
  // x^y ln x tends to 0 with x, so a row with x = 0 does not spoil a power law.
  '^': { value: (x, y) => x ** y, slopes: [(x, y) => y * x ** (y - 1), (x, y) => (x === 0 && y > 0 ? 0 : x ** y * Math.log(x))] },
};

function operation(node: Exclude<Expression, { kind: 'number' | 'name' }>): { value: Binary; slopes: Binary[] } {
  if (node.kind === 'binary') return OPERATORS[node.operator];
  if (node.kind === 'negate') return { value: (x) => -x, slopes: [() => -1] };
  const { value, slope } = functionNamed(node.name);
  return { value, slopes: [slope, (x, y) => slope(y, x)] };
}

function meanOfPresent(values: number[]): number {
  const present = values.filter((value) => !Number.isNaN(value));
  return present.reduce((sum, value) => sum + value, 0) / present.length;
}

/** A fit takes only complete rows, so its mean has no gaps to pass over. */
function meanAsQuotient(operands: Expression[]): Expression {
  const sum = operands.reduce((left, right) => ({ kind: 'binary', operator: '+', left, right }));
  return { kind: 'binary', operator: '/', left: sum, right: { kind: 'number', value: operands.length } };
}

export function evaluateExpression(node: Expression, valueOf: (name: string) => number): number {
  if (node.kind === 'number') return node.value;
  if (node.kind === 'name') return valueOf(node.name);
  const values = operandsOf(node).map((operand) => evaluateExpression(operand, valueOf));
  return node.kind === 'call' && node.name === 'mean' ? meanOfPresent(values) : operation(node).value(values[0], values[1]);
}

/** Gives the value at one row and writes its derivative by each parameter into `gradient`. */
export type Differentiable = (parameters: readonly number[], row: number, gradient: Float64Array) => number;

/** Exact derivatives by the chain rule (forward mode). Names that are not parameters are read from `data`. */
export function differentiate(
  node: Expression,
  names: readonly string[],
  data: (name: string) => ArrayLike<number>,
): Differentiable {
  if (node.kind === 'number' || node.kind === 'name') {
    const index = node.kind === 'name' ? names.indexOf(node.name) : -1;
    const column = node.kind === 'name' && index < 0 ? data(node.name) : undefined;
    return (parameters, row, gradient) => {
      for (let k = 0; k < gradient.length; k++) gradient[k] = 0;
      if (node.kind === 'number') return node.value;
      if (column) return column[row];
      gradient[index] = 1;
      return parameters[index];
    };
  }
  if (node.kind === 'call' && node.name === 'mean') return differentiate(meanAsQuotient(node.operands), names, data);
  const { value, slopes } = operation(node);
  const operands = operandsOf(node).map((operand) => differentiate(operand, names, data));
  const first = operands[0];
  const second = operands.at(1);
  const varies = operandsOf(node).map((operand) => namesIn(operand).some((name) => names.includes(name)));
  const other = new Float64Array(names.length);
  return (parameters, row, gradient) => {
    const x = first(parameters, row, gradient);
    const y = second ? second(parameters, row, other) : 0;
    const byFirst = varies[0] ? slopes[0](x, y) : 0;
    const bySecond = varies[1] ? slopes[1](x, y) : 0;
    // An operand that does not depend on a parameter adds nothing, even where its slope is infinite or undefined.
    for (let k = 0; k < gradient.length; k++) {
      gradient[k] = (gradient[k] === 0 ? 0 : byFirst * gradient[k]) + (other[k] === 0 ? 0 : bySecond * other[k]);
    }
    return value(x, y);
  };
}
