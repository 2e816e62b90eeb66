export interface FormulaFunction {
  /** One of any number of operands is the mean, which is calculated apart. */
  arity: 1 | 2 | 'any';
  value: (x: number, y: number) => number;
  /** The derivative by the first operand. Functions of two operands are symmetric, so it serves for both. */
  slope: (x: number, y: number) => number;
  tex: string;
}

const RADIANS = Math.PI / 180;

function unary(tex: string, value: (x: number) => number, slope: (x: number) => number): FormulaFunction {
  return { arity: 1, value, slope, tex };
}

const log = unary('\\ln', Math.log, (x) => 1 / x);
const atan = unary('\\arctan', Math.atan, (x) => 1 / (1 + x * x));

// prettier-ignore
export const FUNCTIONS = new Map<string, FormulaFunction>(Object.entries({
  exp: unary('\\exp', Math.exp, Math.exp),
  log,
  ln: log,
  log10: unary('\\log_{10}', Math.log10, (x) => 1 / (x * Math.LN10)),
  sqrt: unary('\\sqrt', Math.sqrt, (x) => 0.5 / Math.sqrt(x)),
  abs: unary('\\operatorname{abs}', Math.abs, Math.sign),
  round: unary('\\operatorname{round}', (x) => Math.sign(x) * Math.round(Math.abs(x)), () => 0),
  sin: unary('\\sin', Math.sin, Math.cos),
  cos: unary('\\cos', Math.cos, (x) => -Math.sin(x)),
  tan: unary('\\tan', Math.tan, (x) => 1 / Math.cos(x) ** 2),
  sind: unary('\\sin', (x) => Math.sin(x * RADIANS), (x) => RADIANS * Math.cos(x * RADIANS)),
  cosd: unary('\\cos', (x) => Math.cos(x * RADIANS), (x) => -RADIANS * Math.sin(x * RADIANS)),
  tand: unary('\\tan', (x) => Math.tan(x * RADIANS), (x) => RADIANS / Math.cos(x * RADIANS) ** 2),
  asin: unary('\\arcsin', Math.asin, (x) => 1 / Math.sqrt(1 - x * x)),
  acos: unary('\\arccos', Math.acos, (x) => -1 / Math.sqrt(1 - x * x)),
  atan,
  arctan: atan,
  sinh: unary('\\sinh', Math.sinh, Math.cosh),
  cosh: unary('\\cosh', Math.cosh, Math.sinh),
  tanh: unary('\\tanh', Math.tanh, (x) => 1 / Math.cosh(x) ** 2),
  min: { arity: 2, value: Math.min, slope: (x, y) => (x < y ? 1 : x > y ? 0 : 0.5), tex: '\\min' },
  max: { arity: 2, value: Math.max, slope: (x, y) => (x > y ? 1 : x < y ? 0 : 0.5), tex: '\\max' },
  mean: { arity: 'any', value: (x, y) => (x + y) / 2, slope: () => 0.5, tex: '\\operatorname{mean}' },
} satisfies Record<string, FormulaFunction>));

export function functionNamed(name: string): FormulaFunction {
  const found = FUNCTIONS.get(name);
  if (!found) throw new Error(`The parser let the unknown function ${name} through`);
  return found;
}
