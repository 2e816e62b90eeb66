import { parse } from 'pathe';
import { at, info, InputError, warning, type Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { isStatedAs } from '../../core/settings.ts';
import { allRows, getColumn, labelAt, pickRows, placeOf, type Column, type Table } from '../../core/table.ts';
import { some, text } from '../../core/text.ts';
import { conversion, scaled } from '../../core/units.ts';
import { keyOf } from './ids.ts';

function labelsOf(table: Table, key: string): string[] {
  const column = getColumn(table, key);
  return allRows(table).map((row) => labelAt(column, row) ?? '');
}

function rowsByLabel(table: Table, key: string): Map<string, number> {
  const rowOf = new Map<string, number>();
  labelsOf(table, key).forEach((value, row) => {
    if (rowOf.has(value)) {
      const twice = text(
        '"{value}" occurs twice, so the tables cannot be joined. Keep one row.',
        '„{value}“ kommt doppelt vor; die Tabellen lassen sich nicht verbinden. Eine Zeile behalten.',
        { value },
      );
      throw new InputError('duplicate-id', twice, placeOf(table, row, getColumn(table, key)));
    }
    if (value !== '') rowOf.set(value, row);
  });
  return rowOf;
}

/** By their loose spelling, the labels that share it with no other. */
function byLooseSpelling(labels: string[]): Map<string, string | undefined> {
  const found = new Map<string, string | undefined>();
  for (const label of new Set(labels)) found.set(keyOf(label), found.has(keyOf(label)) ? undefined : label);
  found.delete('');
  return found;
}

/** The other table's row for each of the base's, or -1. Labels that are not spelt alike match as records' ids do. */
function matchingRows(base: Table, other: Table, key: string): number[] {
  const own = labelsOf(base, key);
  const rowOf = rowsByLabel(other, key);
  const ownLoose = byLooseSpelling(getColumn(base, key).unit === null ? own : []);
  const otherLoose = byLooseSpelling([...rowOf.keys()]);
  const loosely = (label: string): string | undefined => ownLoose.get(keyOf(label)) && otherLoose.get(keyOf(label));
  return own.map((label) => rowOf.get(label) ?? rowOf.get(loosely(label) ?? '') ?? -1);
}

function unjoinedNotices(base: Table, other: Table, key: string, rows: number[]): Notice[] {
  const used = new Set(rows);
  const unmatched = [...new Set(labelsOf(base, key).filter((_, row) => rows[row] < 0))];
  const spare = labelsOf(other, key).flatMap((label, row) => (used.has(row) ? [] : [label || `#${other.lines[row]}`]));
  const lacking = text('There is no row for {list}.', 'Es fehlt eine Zeile für {list}.', { list: some(unmatched) });
  const leftOut = text('Left out, as they are not in {file}: {list}.', 'Nicht verwendet, da nicht in {file}: {list}.', {
    file: base.file,
    list: some(spare),
  });
  return [
    // A table of values per series need not cover every series.
    ...(unmatched.length > 0 ? [(key === 'id' ? warning : info)('not-joined', at(placeOf(other), lacking))] : []),
    ...(spare.length > 0 ? [warning('not-joined', at(placeOf(other), leftOut))] : []),
  ];
}

function saysNothingNew(base: Table, twin: Column, column: Column): boolean {
  const factor = conversion(column.unit, twin.unit) ?? NaN;
  return allRows(base).every(
    (row) =>
      labelAt(column, row) === null ||
      (labelAt(column, row) === labelAt(twin, row) && factor === 1) ||
      scaled(column.numbers?.[row] ?? NaN, factor) === twin.numbers?.[row],
  );
}

/** The base's column with the same header, or with the quantity that this one was only recognised as. */
function twinIn(base: Table, column: Column, mapped: string[]): Column | undefined {
  const known = column.quantity;
  const isGuess = known !== undefined && !isStatedAs(column, known, mapped);
  return base.columns.find(({ name }) => name === column.name) ?? base.columns.find((own) => isGuess && own.quantity === known);
}

function keptApart(column: Column, base: Table, other: Table, notices: Notice[]): Column {
  const origin = other.file === base.file ? (other.sheet ?? parse(other.file).name) : parse(other.file).name;
  let name = `${column.name} (${origin})`;
  for (let copy = 2; base.columns.some((own) => own.name === name); copy++) name = `${column.name} (${origin} ${copy})`;
  const message = text(
    'Both tables have "{header}", with other values. That of the first table is used; this one is kept as "{name}". If this one is meant, list its table first.',
    'Beide Tabellen haben „{header}“, mit anderen Werten. Es gilt die Spalte der ersten Tabelle; diese bleibt als „{name}“ erhalten. Ist diese gemeint, ihre Tabelle zuerst nennen.',
    { header: column.name, name },
  );
  const isMeasurement = (quantity(column.quantity)?.role ?? 'label') !== 'label';
  notices.push((isMeasurement ? warning : info)('column-twice', at(placeOf(other), message)));
  return { ...column, name, quantity: undefined, sharedHeader: undefined };
}

/** `mapped` are the names under the study's `columns`. */
export function joinedOn(base: Table, other: Table, key: string, mapped: string[], notices: Notice[]): Table {
  const rows = matchingRows(base, other, key);
  notices.push(...unjoinedNotices(base, other, key, rows));
  const aligned = pickRows(other, rows);
  const keyColumn = getColumn(aligned, key);
  let columns = base.columns;
  for (const found of aligned.columns.filter((column) => column !== keyColumn)) {
    const column = { ...found, file: other.file };
    const twin = twinIn(base, column, mapped);
    if (!twin) columns = [...columns, column];
    else if (allRows(base).every((row) => labelAt(twin, row) === null))
      columns = [...columns.filter((own) => own !== twin), column];
    else if (!saysNothingNew(base, twin, column)) columns = [...columns, keptApart(column, base, other, notices)];
    else if (twin.name !== column.name) columns = [...columns, { ...column, quantity: undefined }];
  }
  return { ...base, columns };
}
