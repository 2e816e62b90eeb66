import { at, info, type Notice } from '../../core/notice.ts';
import { allRows, labelAt, placeOf, type Column, type Flaw, type Table } from '../../core/table.ts';
import { some, text } from '../../core/text.ts';
import { angleIn } from '../../core/timber-words.ts';
import { conversion, parseMeasure } from '../../core/units.ts';

function unknownDirection(table: Table, column: Column, row: number): Flaw {
  const message = text(
    '"{cell}" is no angle and no known direction. Give each word its angle with `lookup: { alpha: { from: {header}, values: { WORD: 90 } } }`.',
    '„{cell}“ ist kein Winkel und keine bekannte Richtung. Jedem Wort mit `lookup: { alpha: { from: {header}, values: { WORT: 90 } } }` seinen Winkel geben.',
    { cell: labelAt(column, row) ?? '', header: column.name },
  );
  return { code: 'not-a-number', text: at(placeOf(table, row, column), message) };
}

function withAngles(table: Table, column: Column, notices: Notice[]): Column {
  const read = new Map<string, number>();
  const numbers = Float64Array.from(allRows(table), (row) => {
    const cell = labelAt(column, row);
    const own = column.numbers?.[row] ?? NaN;
    if (cell === null || !Number.isNaN(own)) return own;
    const measure = parseMeasure(cell);
    if (measure?.unit === null) return measure.value;
    const angle = angleIn(cell);
    if (angle !== undefined) read.set(cell, angle);
    return angle ?? NaN;
  });
  if (read.size === 0) return column;
  const message = text('"{header}" gives the angle to the grain: {list}.', '„{header}“ gibt den Winkel zur Faser an: {list}.', {
    header: column.name,
    list: some([...read].map(([cell, angle]) => `${cell} → ${angle}°`)),
  });
  notices.push(info('direction', message));
  const flaws = allRows(table).map((row) =>
    Number.isNaN(numbers[row]) && labelAt(column, row) !== null ? unknownDirection(table, column, row) : undefined,
  );
  return { ...column, unit: '°', numbers, flaws: flaws.some(Boolean) ? flaws : undefined };
}

/** Words of direction in the column of `alpha` get their angles. The cells stay as typed, for filters and series. */
export function withDirections(table: Table, notices: Notice[]): Table {
  const mayHoldWords = ({ quantity, unit }: Column): boolean => quantity === 'alpha' && conversion(unit ?? '°', '°') === 1;
  return {
    ...table,
    columns: table.columns.map((column) => (mayHoldWords(column) ? withAngles(table, column, notices) : column)),
  };
}
