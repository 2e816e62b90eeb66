import { at, info, qualifying, warning, type Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { settingIn } from '../../core/settings.ts';
import { foldLabel } from '../../core/spelling.ts';
import { longName, allRows, getColumn, idsOf, labelAt, placeOf, withColumn, type Column, type Table } from '../../core/table.ts';
import { some, text } from '../../core/text.ts';
import { conversion, parseMeasure, parseUnit, scaled } from '../../core/units.ts';
import type { SettingsByUse } from '../records/settings.ts';
import type { Lookup } from '../spec/study.ts';

/** Whether a label is the key, in which * stands for anything. */
function fitsPattern(label: string, key: string): boolean {
  const [first, ...others] = key.split('*');
  const last = others.pop();
  if (last === undefined) return label === key;
  let position = first.length;
  for (const piece of others) {
    const found = label.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return label.startsWith(first) && label.endsWith(last) && position <= label.length - last.length;
}

/** A key with a unit matches in any unit; a bare one is in the column's own. */
function isSameNumber(column: Column, row: number, key: string): boolean {
  const measure = parseMeasure(key);
  const factor = measure?.unit ? conversion(measure.unit, column.unit) : 1;
  return measure !== undefined && factor !== undefined && scaled(measure.value, factor) === column.numbers?.[row];
}

/** The key for each row: an exact one, or else the pattern with the most characters of its own. */
function keysByRow(table: Table, source: Column, keys: string[]): (string | undefined)[] {
  const specificity = (key: string): number => (key.includes('*') ? key.replaceAll('*', '').length : Number.MAX_SAFE_INTEGER);
  const ordered = [...keys].sort((a, b) => specificity(b) - specificity(a));
  return allRows(table).map((row) => {
    const label = foldLabel(labelAt(source, row) ?? '');
    return ordered.find((key) => fitsPattern(label, foldLabel(key)) || isSameNumber(source, row, key));
  });
}

function columnOf(name: string, results: (string | null)[], all: string[], usual: string | null | undefined): Column {
  const head = { name, quantity: quantity(name)?.name };
  const measures = all.map(parseMeasure);
  if (quantity(name)?.role === 'label' || (!usual && measures.includes(undefined)))
    return { ...head, unit: null, texts: results };
  const unit = usual ?? measures.find((measure) => measure?.unit)?.unit ?? null;
  const bareFactor = usual || unit === null ? 1 : 1 / (parseUnit(unit)?.factor ?? 1);
  const numberOf = (result: string): number => scaled(settingIn(name, result, unit), parseMeasure(result)?.unit ? 1 : bareFactor);
  return {
    ...head,
    unit,
    given: true,
    numbers: Float64Array.from(results, (result) => (result === null ? NaN : numberOf(result))),
  };
}

function gapNotices(table: Table, name: string, source: Column, rows: number[]): Notice[] {
  if (rows.length === 0) return [];
  const ids = idsOf(table);
  const message = text(
    '`lookup` has no entry for {cells}, so {name} is missing for {ids}. Add it under `values`.',
    '`lookup` hat keinen Eintrag für {cells}; {name} fehlt daher bei {ids}. Unter `values` ergänzen.',
    {
      name,
      cells: some(
        [...new Set(rows.map((row) => labelAt(source, row) ?? ''))].map((cell) => text('"{cell}"', '„{cell}“', { cell })),
      ),
      ids: some(rows.map((row) => ids[row])),
    },
  );
  return [warning('lookup-gap', at(placeOf(table, rows[0], source), message))];
}

/** The study's `lookup`. A column that stood for the same name stays, without that meaning. */
export function withLookups(
  start: Table,
  lookups: Record<string, Lookup>,
  units: SettingsByUse['units'],
  notices: Notice[],
): Table {
  return Object.entries(lookups).reduce((table, [name, { from, values }]) => {
    const source = getColumn(table, from);
    const results = keysByRow(table, source, Object.keys(values)).map((key) => (key === undefined ? null : values[key]));
    const column = columnOf(
      name,
      results,
      Object.values(values),
      Object.hasOwn(units, name) ? units[name] : quantity(name)?.unit,
    );
    const message = text('{name} is looked up from "{from}": {list}.', '{name} ergibt sich aus „{from}“: {list}.', {
      name,
      from: source.name,
      list: some(Object.entries(values).map((pair) => pair.join(' → '))),
    });
    const gaps = allRows(table).filter((row) => results[row] === null);
    const remark = { ...message, values: { ...message.values, name: longName(column) } };
    notices.push(qualifying(info('looked-up', message), remark), ...gapNotices(table, name, source, gaps));
    const columns = table.columns.map((other) => ({
      ...other,
      name: other.name === name ? `${name}_table` : other.name,
      quantity: other.quantity === name ? undefined : other.quantity,
    }));
    return withColumn({ ...table, columns }, column);
  }, start);
}
