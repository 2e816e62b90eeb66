import type { Role } from '../quantity-list.ts';
import { parseUnit } from '../units.ts';
import { evaluateExpression } from './evaluate.ts';
import { namesIn, type Expression } from './parse.ts';

type Powers = Record<string, number>;

/** What a formula, or a part of it, measures. */
export interface Measure {
  powers: Powers;
  /** False where a bare number took part that may stand for a dimension, such as a diameter of 12. */
  certain: boolean;
  role?: Role;
}

/** Counts and the factors of shapes, as in b h² / 6, go up to this. A larger number may be a dimension. */
const LARGEST_COUNT = 6;

/** The units in which formulas calculate, so that naming one changes no number. */
// prettier-ignore
const BASE_UNITS = ['N', 'mm', 'mm²', 'mm³', 'mm⁴', 'N/mm', 'N/mm²', 'N/mm³', 'Nmm', 'N·mm²', 'kg/m³', 'µg', 's', 'Hz', 'mm/s', 'N/s', '°', '%'];

const NUMBER: Measure = { powers: {}, certain: true };
const UNKNOWN: Measure = { powers: {}, certain: false };

function dimensionOf({ powers }: Measure): string {
  const entries = Object.entries(powers).filter(([, power]) => power !== 0);
  return entries.sort().join(' ');
}

export function measureOfUnit(unit: string): Measure {
  const dimension = parseUnit(unit)?.dimension;
  if (dimension === undefined) return UNKNOWN;
  const pairs = dimension === '' ? [] : dimension.split(' ').map((pair) => pair.split(','));
  return { powers: Object.fromEntries(pairs.map(([base, power]) => [base, Number(power)])), certain: true };
}

export function measureOfNumber(value: number): Measure {
  return value === Math.PI || (value <= LARGEST_COUNT && Number.isInteger(4 * value)) ? NUMBER : UNKNOWN;
}

export function hasDimensionOf(measure: Measure, unit: string): boolean {
  return dimensionOf(measure) === parseUnit(unit)?.dimension;
}

/** Null for a plain number, and where the formula does not show its unit. */
export function unitOf(measure: Measure): string | null {
  return (measure.certain && BASE_UNITS.find((unit) => hasDimensionOf(measure, unit))) || null;
}

const isConstant = (node: Expression): boolean => namesIn(node).length === 0;

/** A strength stays one when it is spread over an area or summed over it; a stiffness times a slip is a load. */
function roleOfProduct(left: Measure, right: Measure, sign: number): Role | undefined {
  if (right.role && (left.role || sign < 0)) return undefined;
  const role = left.role ?? right.role;
  const isScaled = dimensionOf(left.role ? right : left) === '';
  return isScaled || role === 'strength' || (role === 'stiffness' && sign < 0) ? role : undefined;
}

function product(left: Measure, right: Measure, sign: number): Measure {
  const powers = { ...left.powers };
  for (const [base, power] of Object.entries(right.powers)) powers[base] = (powers[base] ?? 0) + sign * power;
  return { powers, certain: left.certain && right.certain, role: roleOfProduct(left, right, sign) };
}

function raised({ powers, certain }: Measure, exponent: number): Measure {
  return { powers: Object.fromEntries(Object.entries(powers).map(([base, power]) => [base, power * exponent])), certain };
}

/** Terms that are added or compared measure the same, so one whose unit is certain speaks for all. */
function shared(nodes: Expression[], measure: (node: Expression) => Measure): Measure {
  const terms = nodes.filter((node) => !isConstant(node)).map(measure);
  const certain = terms.filter((term) => term.certain);
  if (new Set(certain.map(dimensionOf)).size > 1) return UNKNOWN;
  // A correction such as 1 + 0.02 (u − 12).
  if (certain.length === 0 && nodes.some((node) => node.kind === 'number' && node.value === 1)) return NUMBER;
  const role = terms.every((term) => term.role === terms[0].role) ? terms.at(0)?.role : undefined;
  return { ...(certain.at(0) ?? terms.at(0) ?? UNKNOWN), role };
}

function power(base: Expression, exponent: Expression, measure: (node: Expression) => Measure): Measure {
  const value = isConstant(exponent) ? evaluateExpression(exponent, () => NaN) : NaN;
  const own = measure(base);
  // A ratio to a reference value, as in (420 / rho)^0.8.
  const isRatio = base.kind === 'binary' && base.operator === '/' && isConstant(base.left) !== isConstant(base.right);
  if (isRatio && !own.certain && !Number.isInteger(value)) return NUMBER;
  if (Number.isNaN(value)) return own.certain && dimensionOf(own) === '' ? NUMBER : UNKNOWN;
  return raised(own, value);
}

/** Dimensional analysis, which also follows the kind of characteristic value. */
export function measureOf(node: Expression, ofName: (name: string) => Measure): Measure {
  const measure = (operand: Expression): Measure => measureOf(operand, ofName);
  if (node.kind === 'number') return measureOfNumber(node.value);
  if (node.kind === 'name') return ofName(node.name);
  if (node.kind === 'negate') return measure(node.operand);
  if (node.kind === 'call') {
    if (/^(mean|min|max|abs|round)$/.test(node.name)) return shared(node.operands, measure);
    if (node.name === 'sqrt') return raised(measure(node.operands[0]), 0.5);
    return /^(sin|cos|tan)/.test(node.name) ? NUMBER : UNKNOWN;
  }
  const { operator, left, right } = node;
  if (operator === '^') return power(left, right, measure);
  if (operator === '*' || operator === '/') return product(measure(left), measure(right), operator === '*' ? 1 : -1);
  const sum = shared([left, right], measure);
  // The difference of two strengths may be negative, and is no strength.
  return operator === '-' && !isConstant(right) ? { ...sum, role: undefined } : sum;
}
