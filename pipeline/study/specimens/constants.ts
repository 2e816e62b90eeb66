import { given } from '../../core/format.ts';
import { warning, type Notice } from '../../core/notice.ts';
import { isOverallLength, nameKey, quantity, recognise } from '../../core/quantities.ts';
import { isStatedAs, settingIn, type Setting } from '../../core/settings.ts';
import { foldLabel } from '../../core/spelling.ts';
import { allRows, factorTo, findColumn, labelAt, numbersOf, withColumn, type Column, type Table } from '../../core/table.ts';
import { text, type Value } from '../../core/text.ts';
import { conversion, parseMeasure, scaled } from '../../core/units.ts';
import type { SettingsByUse } from '../records/settings.ts';

/** One entry of `set`: a number in its unit, or a word. */
interface Constant {
  name: string;
  value: number | string;
  unit: string | null;
}

export interface WithConstants {
  table: Table;
  /** The settings that do not hold for all specimens, because a column says otherwise. */
  overruled: string[];
}

function constantOf(name: string, setting: Setting, units: SettingsByUse['units']): Constant {
  const measure = typeof setting === 'number' ? { unit: null } : parseMeasure(setting);
  const usual = Object.hasOwn(units, name) ? units[name] : quantity(name)?.unit;
  if ((!measure && !usual) || quantity(name)?.role === 'label') return { name, value: String(setting), unit: null };
  const unit = usual ?? measure?.unit ?? null;
  return { name, value: settingIn(name, setting, unit), unit };
}

function columnOf({ name, value, unit }: Constant, table: Table): Column {
  const head = { name, unit, quantity: quantity(name)?.name };
  return typeof value === 'string'
    ? { ...head, texts: allRows(table).map(() => value) }
    : { ...head, numbers: new Float64Array(table.length).fill(value), given: true };
}

/** The first row in which the column says something else, or -1. */
function firstDifference(table: Table, column: Column, { value, unit }: Constant): number {
  const factor = conversion(column.unit, unit) ?? 1;
  return allRows(table).findIndex((row) => {
    const label = labelAt(column, row);
    if (label === null) return false;
    if (typeof value === 'string') return foldLabel(label) !== foldLabel(value);
    return !(Math.abs((column.numbers?.[row] ?? NaN) * factor - value) <= 1e-9 * Math.abs(value));
  });
}

function bothValues({ name, value, unit }: Constant, column: Column, row: number): Record<string, Value> {
  const cell = column.numbers?.[row] ?? NaN;
  return {
    name,
    header: column.name,
    setting: typeof value === 'string' ? value : given(value, unit),
    cell: Number.isNaN(cell) ? (labelAt(column, row) ?? '') : given(cell, column.unit),
  };
}

function withGapsFilled(table: Table, column: Column, { value, unit }: Constant): Table {
  if (typeof value === 'string') {
    const texts = allRows(table).map((row) => labelAt(column, row) ?? value);
    return withColumn(table, { name: column.name, unit: null, quantity: column.quantity, texts });
  }
  const own = scaled(value, 1 / factorTo(table, column, unit));
  const numbers = numbersOf(table, column).map((cell) => (Number.isNaN(cell) ? own : cell));
  const filled = { ...column, numbers, texts: undefined, given: true };
  return { ...table, columns: table.columns.map((other) => (other === column ? filled : other)) };
}

/** The recognised columns stay in the table under their headers, but no longer stand for the quantity. */
function inPlaceOf(table: Table, recognised: Column[], constant: Constant, notices: Notice[]): Table {
  const kept = table.columns.flatMap((column) => {
    if (!recognised.includes(column)) return [column];
    const row = firstDifference(table, column, constant);
    if (row >= 0) {
      const message = text(
        '{name} = {setting} from `set` is used, not the column "{header}" ({cell}). If that column is meant, say so with `columns: { {name}: {header} }`.',
        'Verwendet wird {name} = {setting} aus `set`, nicht die Spalte „{header}“ ({cell}). Ist diese Spalte gemeint, das mit `columns: { {name}: {header} }` angeben.',
        bothValues(constant, column, row),
      );
      notices.push(warning('set-over-column', message));
    }
    return [{ ...column, quantity: undefined }];
  });
  return withColumn({ ...table, columns: kept }, columnOf(constant, table));
}

/** The columns that stand for a setting only by the look of their headers. None if one is headed or mapped so. */
function recognisedAs(table: Table, name: string, { units }: SettingsByUse, mapped: string[]): Column[] {
  const isMeant = (column: Column): boolean =>
    quantity(name) ? column.quantity === name : Object.hasOwn(units, name) && nameKey(column.name) === nameKey(name);
  const meant = table.columns.filter((column) => column.name === name || isMeant(column));
  return meant.some((column) => isStatedAs(column, name, mapped)) ? [] : meant;
}

/** `span` or `L` in `set` makes a column of that name, and leaves `l` as it was. */
function misnamed(name: string, { units, constants }: SettingsByUse): Notice[] {
  const meant = quantity(name) || Object.hasOwn(units, name) ? undefined : recognise(name, null)?.name;
  if (meant === undefined || !Object.hasOwn(units, meant) || Object.hasOwn(constants, meant)) return [];
  const message = text(
    '`{name}` in `set` is not taken as `{meant}`. If that is meant, write `{meant}`.',
    '`{name}` in `set` gilt nicht als `{meant}`. Falls das gemeint ist, `{meant}` schreiben.',
    { name, meant },
  );
  return [warning('unused', message)];
}

/**
 * The study's `set` as columns. A setting beats a column that was only recognised. Of one that is headed with its
 * symbol, or whose name is among those `mapped` under `columns`, it fills only the gaps.
 */
export function withConstants(start: Table, settings: SettingsByUse, mapped: string[], notices: Notice[]): WithConstants {
  const overruled: string[] = [];
  const table = Object.entries(settings.constants).reduce((current, [name, setting]) => {
    const constant = constantOf(name, setting, settings.units);
    const recognised = recognisedAs(current, name, settings, mapped);
    const agrees = (column: Column): boolean =>
      conversion(column.unit, constant.unit) !== undefined && firstDifference(current, column, constant) < 0;
    if (recognised.length > 1 || !recognised.every(agrees)) return inPlaceOf(current, recognised, constant, notices);
    const column = findColumn(current, name);
    if (!column) {
      notices.push(...misnamed(name, settings));
      return withColumn(current, columnOf(constant, current));
    }
    const row = firstDifference(current, column, constant);
    if (row >= 0) {
      const message = text(
        '{name} is both set ({setting}) and a column ({cell}). The column is used; the setting fills only its gaps.',
        '{name} ist sowohl gesetzt ({setting}) als auch eine Spalte ({cell}). Die Spalte gilt; die Einstellung füllt nur ihre Lücken.',
        bothValues(constant, column, row),
      );
      notices.push(warning('set-and-column', message));
      overruled.push(name);
    }
    return withGapsFilled(current, column, constant);
  }, start);
  return { table, overruled };
}

/** A board is longer than its span, and both are recognised as `l`. */
export function lengthAsSpan(table: Table, mapped: string[]): Notice[] {
  const column = table.columns.find(({ name, quantity: known }) => known === 'l' && isOverallLength(name));
  if (!column || mapped.includes('l')) return [];
  const message = text(
    'The column "{header}" is taken as the span $l$. If it is the length of the piece, give the span with `set: { l: VALUE }`; if it is the span, confirm that with `columns: { l: {header} }`.',
    'Die Spalte „{header}“ gilt als Stützweite $l$. Ist es die Länge des Prüfkörpers, die Stützweite mit `set: { l: VALUE }` angeben; ist es die Stützweite, das mit `columns: { l: {header} }` bestätigen.',
    { header: column.name },
  );
  return [warning('length-as-span', message)];
}
