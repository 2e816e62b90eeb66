import { refuseBeyond } from '../limits.ts';
import { InputError, suggest } from '../notice.ts';
import { concat, text, type Value } from '../text.ts';
import { FUNCTIONS } from './functions.ts';

export type Operator = '+' | '-' | '*' | '/' | '^';

export type Expression =
  | { kind: 'number'; value: number }
  | { kind: 'name'; name: string }
  | { kind: 'negate'; operand: Expression }
  | { kind: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { kind: 'call'; name: string; operands: Expression[] };

interface Token {
  kind: 'number' | 'name' | 'sign' | 'end';
  text: string;
  position: number;
}

const TOKEN = /\s*(?:((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|([\p{L}_][\p{L}\p{N}_.]*)|`([^`]+)`|"([^"]+)"|(\*\*|\S))/uy;
const SYNONYMS: Record<string, string> = { '**': '^', '−': '-', '·': '*', '×': '*', '=': '~', '[': '(', ']': ')', ';': ',' };

function tokenise(formula: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(formula); match; match = TOKEN.exec(formula)) {
    const [whole, number, word, backticked, quoted, sign] = match;
    const position = match.index + whole.length - whole.trimStart().length + 1;
    if (number) tokens.push({ kind: 'number', text: number, position });
    else if (sign) tokens.push({ kind: 'sign', text: SYNONYMS[sign] ?? sign, position });
    else tokens.push({ kind: 'name', text: word ?? backticked ?? quoted, position });
  }
  return [...tokens, { kind: 'end', text: '', position: formula.length + 1 }];
}

/** Recursive descent. Powers bind tighter than signs and to the right: -a^2 is -(a²) and 2^3^2 is 512. */
class Parser {
  private readonly tokens: Token[];
  private next = 0;
  private depth = 0;

  constructor(private readonly formula: string) {
    const shorten = text('Split it with derived columns.', 'Mit abgeleiteten Spalten aufteilen.');
    refuseBeyond('formulaLength', formula.length, text('Characters in the formula', 'Zeichen in der Formel'), shorten);
    this.tokens = tokenise(formula);
  }

  fail(problem: Value, token = this.tokens[this.next]): never {
    const where = text(
      'Syntax error in "{formula}" at character {position}: ',
      'Syntaxfehler in „{formula}“ bei Zeichen {position}: ',
      { formula: this.formula, position: token.position },
    );
    throw new InputError('formula-syntax', concat(where, problem));
  }

  take(...signs: string[]): string | undefined {
    const token = this.tokens[this.next];
    return token.kind === 'sign' && signs.includes(token.text) ? this.tokens[this.next++].text : undefined;
  }

  end(): void {
    const found = this.tokens[this.next];
    if (found.kind === 'end') return;
    this.fail(
      text(
        '"{found}" is not expected here. Write products with *, decimals with a point, and names with spaces in "quotes".',
        '„{found}“ passt hier nicht. Produkte mit *, Dezimalzahlen mit Punkt und Namen mit Leerzeichen in "Anführungszeichen" schreiben.',
        { found: found.text },
      ),
    );
  }

  sum(): Expression {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.signed()));
  }

  private chain(operators: Operator[], operand: () => Expression): Expression {
    let left = operand();
    for (let operator = this.take(...operators); operator; operator = this.take(...operators)) {
      left = { kind: 'binary', operator: operator as Operator, left, right: operand() };
    }
    return left;
  }

  private signed(): Expression {
    const flatten = text('Use fewer brackets.', 'Weniger Klammern verwenden.');
    refuseBeyond('formulaDepth', ++this.depth, text('Nesting of the formula', 'Schachtelung der Formel'), flatten);
    const sign = this.take('-', '+');
    let result = sign ? this.signed() : this.atom();
    if (sign === '-') result = { kind: 'negate', operand: result };
    if (!sign && this.take('^')) result = { kind: 'binary', operator: '^', left: result, right: this.signed() };
    this.depth--;
    return result;
  }

  private atom(): Expression {
    if (this.take('(')) return this.closed(this.sum());
    const token = this.tokens[this.next];
    if (token.kind !== 'number' && token.kind !== 'name') {
      this.fail(text('a number, a name or "(" is missing.', 'eine Zahl, ein Name oder „(“ fehlt.'));
    }
    this.next++;
    if (token.kind === 'number') return { kind: 'number', value: Number(token.text) };
    if (this.take('(')) return this.call(token);
    return /^(pi|π)$/.test(token.text) ? { kind: 'number', value: Math.PI } : { kind: 'name', name: token.text };
  }

  private call(token: Token): Expression {
    const name = token.text.toLowerCase();
    const arity = FUNCTIONS.get(name)?.arity;
    if (arity === undefined) {
      const unknown = text('"{name}" is not a function. ', '„{name}“ ist keine Funktion. ', { name: token.text });
      this.fail(concat(unknown, suggest(name, [...FUNCTIONS.keys()])), token);
    }
    const operands = [this.sum()];
    while (this.take(',')) operands.push(this.sum());
    if (arity !== 'any' && operands.length !== arity) {
      this.fail(
        text(
          '{name} takes {arity} value(s); decimals need a point.',
          '{name} erwartet {arity} Wert(e); Dezimalzahlen brauchen einen Punkt.',
          { name, arity },
        ),
        token,
      );
    }
    return this.closed({ kind: 'call', name, operands });
  }

  private closed(inner: Expression): Expression {
    return this.take(')') ? inner : this.fail(text('")" is missing.', '„)“ fehlt.'));
  }
}

/** Formulas are parsed into a tree and interpreted. They never run as code. */
export function parseExpression(formula: string): Expression {
  const parser = new Parser(formula);
  const expression = parser.sum();
  parser.end();
  return expression;
}

/** `left ~ right`, where either side may be an expression. */
export function parseFormula(formula: string): { left: Expression; right: Expression } {
  const parser = new Parser(formula);
  const left = parser.sum();
  if (!parser.take('~')) parser.fail(text('"~" is missing, as in y ~ a*x^b.', '„~“ fehlt, wie in y ~ a*x^b.'));
  const right = parser.sum();
  parser.end();
  return { left, right };
}

export function operandsOf(node: Expression): Expression[] {
  if (node.kind === 'binary') return [node.left, node.right];
  if (node.kind === 'negate') return [node.operand];
  return node.kind === 'call' ? node.operands : [];
}

/** In order of first appearance. */
export function namesIn(node: Expression): string[] {
  return node.kind === 'name' ? [node.name] : [...new Set(operandsOf(node).flatMap(namesIn))];
}

/** The names that stand alone as an exponent. */
export function exponentsIn(node: Expression): string[] {
  const own = node.kind === 'binary' && node.operator === '^' && node.right.kind === 'name' ? [node.right.name] : [];
  return [...own, ...operandsOf(node).flatMap(exponentsIn)];
}
