import { cellOf, type OutcomeColumn, type OutcomeTable, type Precision, type Row } from '../core/result.ts';
import { concat, joined, plain, type Value } from '../core/text.ts';

/** More do not fit across a page. */
const MOST_COLUMNS = 11;

function keyColumns({ columns, keys }: OutcomeTable): OutcomeColumn[] {
  return columns.slice(0, keys);
}

function seriesOf(table: OutcomeTable, row: Row): string {
  return JSON.stringify(keyColumns(table).map(({ name }) => [name, cellOf(row, name)]));
}

function headingOf({ name, title, unit }: OutcomeColumn): string {
  return `${plain(title ?? name)} [${unit ?? ''}]`;
}

function renamedPrecision(precision: Precision | undefined, rename: (name: string) => string): Precision | undefined {
  if (typeof precision !== 'object') return precision;
  if ('like' in precision) return { like: rename(precision.like) };
  if ('error' in precision) return { error: rename(precision.error) };
  return 'decimalsIn' in precision ? { decimalsIn: rename(precision.decimalsIn) } : precision;
}

function together(first: Value, second: Value, separator: string): Value {
  return plain(first).includes(plain(second)) ? first : joined([first, second], separator);
}

/** Nothing if the series differ, or if one heading would stand over different numbers. */
function sideBySide(left: OutcomeTable, right: OutcomeTable): OutcomeTable | undefined {
  const bySeries = new Map(right.rows.map((row) => [seriesOf(right, row), row]));
  const partners = left.rows.map((row) => bySeries.get(seriesOf(left, row))).filter((row) => row !== undefined);
  if (new Set(partners).size !== right.rows.length || partners.length !== left.rows.length) return undefined;
  if (left.footer || right.footer) return undefined;
  const rename = (name: string): string => `${left.columns.length}:${name}`;
  const added: OutcomeColumn[] = [];
  for (const column of right.columns.slice(right.keys)) {
    const twin = left.columns.find((other) => !other.hidden && !column.hidden && headingOf(other) === headingOf(column));
    if (twin && left.rows.some((row, i) => !Object.is(cellOf(row, twin.name), cellOf(partners[i], column.name))))
      return undefined;
    added.push({
      ...column,
      name: rename(column.name),
      title: column.title ?? column.name,
      precision: renamedPrecision(column.precision, rename),
      hidden: column.hidden || twin !== undefined,
    });
  }
  const columns = [...left.columns, ...added];
  if (columns.filter(({ hidden, terminal }) => !hidden && !terminal).length > MOST_COLUMNS) return undefined;
  const renamed = (row: Row): Row => Object.fromEntries(Object.entries(row).map(([name, cell]) => [rename(name), cell]));
  return {
    ...left,
    columns,
    rows: left.rows.map((row, i) => ({ ...row, ...renamed(partners[i]) })),
    caption: together(left.caption, right.caption, '; '),
    note: left.note && right.note ? together(left.note, right.note, ' ') : (left.note ?? right.note),
  };
}

/** Tables of the same selection of specimens and the same series become one. */
export function mergeSummaries(summaries: { table: OutcomeTable; scope?: Value }[]): OutcomeTable[] {
  const merged: typeof summaries = [];
  for (const { table, scope } of summaries) {
    const candidates = merged.filter((other) => plain(other.scope ?? '') === plain(scope ?? ''));
    const match = candidates.map((other) => ({ other, both: sideBySide(other.table, table) })).find(({ both }) => both);
    if (match?.both) match.other.table = match.both;
    else merged.push({ table, scope });
  }
  return merged.map(({ table, scope }) =>
    scope === undefined ? table : { ...table, caption: concat(table.caption, ' (', scope, ')') },
  );
}
