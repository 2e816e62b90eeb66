import { InputError, suggest, warning, type Notice } from '../core/notice.ts';
import { given } from '../core/format.ts';
import { quantity } from '../core/quantities.ts';
import type { Cell, OutcomeColumn, Row } from '../core/result.ts';
import { allRows, getColumn, idsOf, labelAt, numbersOf, placeOf, shortName, type Column, type Table } from '../core/table.ts';
import { concat, joined, some, text, type Value } from '../core/text.ts';

export interface Group {
  /** One per grouping column. */
  cells: Cell[];
  /** As users type it: the cells joined by ", ". */
  key: string;
  label: Value;
  rows: number[];
}

export interface Grouping {
  columns: Column[];
  groups: Group[];
  notices: Notice[];
}

/** Measurements group by value, so that 16 and 16.0 are one level. Names group as typed, so that 1.1 and 1.10 are two. */
export function levelsOf(table: Table, column: Column): Cell[] {
  const labels = allRows(table).map((row) => labelAt(column, row));
  const measured = column.unit !== null || (column.quantity !== undefined && quantity(column.quantity)?.role !== 'label');
  const countable = column.numbers && labels.every((label) => label === null || /^(0|-?[1-9]\d*)$/.test(label));
  if (!column.numbers || !(measured || countable || !column.texts)) return labels;
  return Array.from(numbersOf(table, column), (value) => (Number.isNaN(value) ? null : value));
}

/** Sorts A2 before A10, the same on every machine. */
export function naturalOrder(a: Cell, b: Cell): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const [left, right] = [a, b].map((cell) =>
    String(cell)
      .toLowerCase()
      .replace(/\d+/g, (digits) => digits.padStart(20, '0')),
  );
  return left === right ? Number(String(a) > String(b)) - Number(String(a) < String(b)) : left < right ? -1 : 1;
}

function levelLabel(column: Column, cell: Cell): Value {
  if (typeof cell !== 'number') return column.labels?.get(String(cell)) ?? String(cell);
  return (
    column.labels?.get(String(cell)) ??
    (column.unit === null && column.title === undefined
      ? given(cell)
      : concat(shortName(column), ' = ', given(cell, column.unit)))
  );
}

export function leftOut(table: Table, rows: readonly number[], names: Value[]): Notice[] {
  if (rows.length === 0) return [];
  const ids = idsOf(table);
  const message = text(
    '{count} row(s) lack a value of {names} and are left out: {ids}.',
    '{count} Zeile(n) ohne Wert für {names} bleiben unberücksichtigt: {ids}.',
    { count: rows.length, names: joined(names, ' / '), ids: some(rows.map((row) => ids[row])) },
  );
  return [warning('missing-values', message)];
}

/** The rows that have a value in every column, and a notice about the others. */
export function completeRows(
  table: Table,
  columns: { name: Value; values: ArrayLike<number> }[],
): { rows: number[]; notices: Notice[] } {
  const complete = (row: number): boolean => columns.every(({ values }) => !Number.isNaN(values[row]));
  const incomplete = allRows(table).filter((row) => !complete(row));
  const lacking = columns.filter(({ values }) => incomplete.some((row) => Number.isNaN(values[row])));
  const rows = allRows(table).filter(complete);
  if (rows.length === 0) {
    const names = (lacking.length > 0 ? lacking : columns).map(({ name }) => name);
    throw new InputError(
      'no-values',
      text('No row has a value for {names}.', 'Keine Zeile hat einen Wert für {names}.', { names }),
      placeOf(table),
    );
  }
  return {
    rows,
    notices: leftOut(
      table,
      incomplete,
      lacking.map(({ name }) => name),
    ),
  };
}

function lookAlikes(column: Column, levels: Cell[]): Notice[] {
  const seen = new Map<string, string>();
  for (const level of new Set(levels)) {
    if (typeof level !== 'string') continue;
    const key = level.toLowerCase().replace(/\s+/g, '');
    const other = seen.get(key);
    seen.set(key, level);
    if (other === undefined) continue;
    const alike = text(
      '"{other}" and "{level}" in {column} count as two groups. If they are one, spell them alike.',
      '„{other}“ und „{level}“ in {column} zählen als zwei Gruppen. Falls es eine ist, gleich schreiben.',
      { other, level, column: column.name },
    );
    return [warning('similar-groups', alike)];
  }
  return [];
}

export function groupRows(table: Table, by: readonly string[], rows: readonly number[] = allRows(table)): Grouping {
  const columns = [...new Set(by.map((name) => getColumn(table, name)))];
  const levels = columns.map((column) => levelsOf(table, column));
  const groups = new Map<string, Group>();
  const ungrouped: number[] = [];
  for (const row of rows) {
    const cells = levels.map((column) => column[row]);
    const identity = JSON.stringify(cells);
    if (cells.includes(null)) ungrouped.push(row);
    else if (groups.has(identity)) groups.get(identity)?.rows.push(row);
    else {
      const label =
        cells.length > 0
          ? joined(
              cells.map((cell, i) => levelLabel(columns[i], cell)),
              ', ',
            )
          : text('all specimens', 'alle Prüfkörper');
      groups.set(identity, { cells, key: cells.join(', '), label, rows: [row] });
    }
  }
  const order = (a: Group, b: Group): number =>
    a.cells.reduce<number>((found, cell, i) => found || naturalOrder(cell, b.cells[i]), 0);
  const notices = [
    ...leftOut(table, ungrouped, columns.map(shortName)),
    ...columns.flatMap((column, i) => lookAlikes(column, levels[i])),
  ];
  return { columns, groups: [...groups.values()].sort(order), notices };
}

/** The result columns for the grouping, and each group's cells in them. A name that the table needs for itself gets a suffix. */
export function keyColumns(columns: Column[], taken: readonly string[]): { columns: OutcomeColumn[]; cells(group: Group): Row } {
  const keys = columns.map((column): OutcomeColumn => ({
    name: taken.includes(column.name) ? `${column.name}_group` : column.name,
    unit: column.unit,
    title: shortName(column),
    precision: 'given',
    labels: column.labels,
  }));
  return { columns: keys, cells: (group) => Object.fromEntries(keys.map(({ name }, i) => [name, group.cells[i]])) };
}

export function groupNamed(groups: readonly Group[], name: string | number): Group {
  const typed = String(name);
  const found = groups.find((group) => group.key === typed) ?? groups.find((group) => group.cells.join(',') === typed);
  if (found) return found;
  const unknown = text('There is no group "{name}". ', 'Es gibt keine Gruppe „{name}“. ', { name: typed });
  throw new InputError(
    'no-group',
    concat(
      unknown,
      suggest(
        typed,
        groups.map((group) => group.key),
      ),
    ),
  );
}

export function valuesOf(group: Pick<Group, 'rows'>, values: ArrayLike<number>): number[] {
  return group.rows.map((row) => values[row]);
}

/** The label of each row's group, for telling series apart in a plot. */
export function seriesOfRows(groups: readonly Group[]): Map<number, Group> {
  return new Map(groups.flatMap((group) => group.rows.map((row) => [row, group] as const)));
}
