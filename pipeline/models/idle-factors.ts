import type { Expression } from '../core/formula/parse.ts';

const isNumber = (node: Expression, value: number): boolean => node.kind === 'number' && node.value === value;

/** a · x⁰ reads a. */
export function withoutIdleFactors(node: Expression): Expression {
  if (node.kind === 'negate') return { ...node, operand: withoutIdleFactors(node.operand) };
  if (node.kind === 'call') return { ...node, operands: node.operands.map(withoutIdleFactors) };
  if (node.kind !== 'binary') return node;
  const left = withoutIdleFactors(node.left);
  const right = withoutIdleFactors(node.right);
  const { operator } = node;
  if (operator === '^' && isNumber(right, 0)) return { kind: 'number', value: 1 };
  if (operator !== '+' && operator !== '-' && isNumber(right, 1)) return left;
  return operator === '*' && isNumber(left, 1) ? right : { ...node, left, right };
}
