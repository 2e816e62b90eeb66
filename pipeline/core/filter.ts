import { InputError, suggest } from './notice.ts';
import { settingBeside, settingIn, type Setting } from './settings.ts';
import { getColumn, labelAt, numbersOf, placeOf, shortName, type Table } from './table.ts';
import { concat, joined, text, type Value } from './text.ts';

/** Conditions on columns, all of which must hold: a value, a list of values, `not X`, or a comparison such as `>= 250`. */
export type Filter = Record<string, Setting | Setting[]>;

const COMPARISONS: Record<string, (a: number, b: number) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

function equals(table: Table, name: string, wanted: Setting): (row: number) => boolean {
  const column = getColumn(table, name);
  const labels = Array.from({ length: table.length }, (_, row) => labelAt(column, row));
  const number = column.numbers && !labels.includes(String(wanted)) ? settingIn(name, wanted, column.unit) : Number(wanted);
  const test = (row: number): boolean => labels[row] === String(wanted) || column.numbers?.[row] === number;
  if (labels.some((_, row) => test(row))) return test;
  // A misspelt value would otherwise select nothing, or with "not" everything.
  const unknown = text('No row has the value "{wanted}". ', 'Keine Zeile hat den Wert „{wanted}“. ', { wanted: String(wanted) });
  const present = [...new Set(labels)].filter((label) => label !== null);
  throw new InputError('no-value', concat(unknown, suggest(String(wanted), present)), placeOf(table, undefined, column));
}

function condition(table: Table, name: string, wanted: Setting[]): (row: number) => boolean {
  const column = getColumn(table, name);
  const [all, any]: ((row: number) => boolean)[][] = [[], []];
  for (const entry of wanted) {
    const [, operator, operand] = /^(<=|>=|<|>|not )\s*(.+)$/.exec(String(entry)) ?? [];
    if (operator === undefined || column.texts?.includes(String(entry))) any.push(equals(table, name, entry));
    else if (operator === 'not ') {
      const test = equals(table, name, operand);
      all.push((row) => !test(row) && labelAt(column, row) !== null);
    } else {
      const numbers = numbersOf(table, column);
      const limit = settingBeside(name, operand, column.unit, numbers);
      all.push((row) => COMPARISONS[operator](numbers[row], limit));
    }
  }
  return (row) => all.every((test) => test(row)) && (any.length === 0 || any.some((test) => test(row)));
}

/** Whether each row meets the filter. Bare numbers are in the column's own unit. */
export function matches(table: Table, filter: Filter): boolean[] {
  const tests = Object.entries(filter).map(([name, wanted]) => condition(table, name, [wanted].flat()));
  return Array.from({ length: table.length }, (_, row) => tests.every((test) => test(row)));
}

export function describeFilter(table: Table, filter: Filter): Value {
  const conditions = Object.entries(filter).map(([name, wanted]) => {
    const column = getColumn(table, name);
    const label = (value: string): Value =>
      column.labels?.get(value) ?? (column.unit && /\d$/.test(value) ? `${value} ${column.unit}` : value);
    const entries = [wanted].flat().map((entry) => {
      const [, operator = '', value] = /^(<=|>=|<|>|not )?\s*(.*)$/s.exec(String(entry)) ?? [];
      return concat({ '': '= ', 'not ': '≠ ', '<=': '≤ ', '>=': '≥ ' }[operator] ?? `${operator} `, label(value));
    });
    return concat(shortName(column), ' ', joined(entries, ', '));
  });
  return joined(conditions, '; ');
}
