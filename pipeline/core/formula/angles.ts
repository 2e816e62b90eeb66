import { warning, type Notice } from '../notice.ts';
import { quantity } from '../quantities.ts';
import { spellGreek } from '../symbols.ts';
import type { Column } from '../table.ts';
import { text } from '../text.ts';
import { conversion } from '../units.ts';
import { evaluateExpression } from './evaluate.ts';
import { namesIn, operandsOf, type Expression } from './parse.ts';

type Call = Extract<Expression, { kind: 'call' }>;

const DEGREES_PER_RADIAN = 180 / Math.PI;
/** Formulas take an angle half or twice, but not ten times; degrees read as radians take it 57 times. */
const LARGEST_MULTIPLE = 10;
/** Two slopes that differ by less than this share are the same. */
const ROUNDING_ERROR = 1e-9;
/** People type 3.14 for π, and 57 for the degrees in a radian. */
const TYPED_CONSTANT_ERROR = 0.01;
const ANGLE_NAME = /^(alpha|beta|gamma|theta|phi|psi)|angle|winkel/i;

/** The degrees in one unit of a column, or undefined if it is no angle. Without a unit, an angle beyond 2π is in degrees. */
export function degreesPerUnit({ name, unit, numbers, quantity: known }: Column): number | undefined {
  if (unit !== null) return conversion(unit, '°');
  const isAngle = quantity(known)?.unit === '°' || ANGLE_NAME.test(spellGreek(name));
  return isAngle && numbers?.some((value) => Math.abs(value) > 2 * Math.PI) ? 1 : undefined;
}

function callsIn(node: Expression, names: RegExp): Call[] {
  const own = node.kind === 'call' && names.test(node.name) ? [node] : [];
  return [...own, ...operandsOf(node).flatMap((operand) => callsIn(operand, names))];
}

export function trigonometricCalls(node: Expression): Call[] {
  return callsIn(node, /^(sin|cos|tan)d?$/);
}

/** What a name is multiplied by in an expression; NaN if that depends on other names, which may do the converting. */
function factorOf(name: string, expression: Expression): number {
  const slopeWith = (others: number): number => {
    const at = (value: number): number => evaluateExpression(expression, (used) => (used === name ? value : others));
    return Math.abs(at(2) - at(1));
  };
  const first = slopeWith(1);
  const second = slopeWith(2);
  return Math.abs(first - second) <= ROUNDING_ERROR * first ? first : NaN;
}

function mismatch(call: Call, name: string, degrees: number): Notice[] {
  const takesDegrees = call.name.endsWith('d');
  const multiple = (factorOf(name, call.operands[0]) * (takesDegrees ? 1 : DEGREES_PER_RADIAN)) / degrees;
  const values = { call: call.name, name };
  if (!takesDegrees && multiple > LARGEST_MULTIPLE) {
    const message = text(
      '`{call}` takes radians, but gets {name} in degrees, so the result is wrong. For degrees, write `sind`, `cosd` and `tand`.',
      '`{call}` erwartet Bogenmaß, erhält {name} aber in Grad; das Ergebnis ist daher falsch. Für Grad `sind`, `cosd` und `tand` schreiben.',
      values,
    );
    return [warning('angle-unit', message)];
  }
  const message = text(
    '`{call}` takes degrees, but gets {name} in radians, so the result is wrong. For radians, write `sin`, `cos` and `tan`.',
    '`{call}` erwartet Grad, erhält {name} aber im Bogenmaß; das Ergebnis ist daher falsch. Für Bogenmaß `sin`, `cos` und `tan` schreiben.',
    values,
  );
  return takesDegrees && multiple > 0 && multiple < 1 / LARGEST_MULTIPLE ? [warning('angle-unit', message)] : [];
}

/** Warns of the first function that gets an angle in the wrong unit. `degreesOf` is undefined for a name that is no angle. */
export function angleNotices(expressions: Expression[], degreesOf: (name: string) => number | undefined): Notice[] {
  const all = expressions
    .flatMap(trigonometricCalls)
    .flatMap((call) => namesIn(call).flatMap((name) => mismatch(call, name, degreesOf(name) ?? NaN)));
  return all.slice(0, 1);
}

function holdsConversion(node: Expression): boolean {
  if (node.kind !== 'number') return operandsOf(node).some(holdsConversion);
  return [Math.PI, 180, DEGREES_PER_RADIAN, 1 / DEGREES_PER_RADIAN].some(
    (factor) => Math.abs(node.value / factor - 1) < TYPED_CONSTANT_ERROR,
  );
}

/** For a formula whose result is taken as degrees. */
export function inverseAngleNotices(expression: Expression, name: string): Notice[] {
  const [call] = callsIn(expression, /^(asin|acos|atan|arctan)$/);
  if (!call || holdsConversion(expression)) return [];
  const message = text(
    '`{call}` gives radians, but the formula for {name} must give degrees. Multiply `{call}(…)` by `180 / pi`.',
    '`{call}` liefert Bogenmaß, die Formel für {name} muss aber Grad liefern. `{call}(…)` mit `180 / pi` multiplizieren.',
    { call: call.name, name },
  );
  return [warning('angle-unit', message)];
}
