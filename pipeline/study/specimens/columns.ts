import { channelOf } from '../../core/channels.ts';
import { amount } from '../../core/format.ts';
import { at, info, InputError, suggest, warning, type Notice } from '../../core/notice.ts';
import { nameKey, quantity, recognise } from '../../core/quantities.ts';
import { allRows, idColumn, idsOf, labelAt, placeOf, type Column, type Table } from '../../core/table.ts';
import { concat, some, symbol, text, type Value } from '../../core/text.ts';
import { conversion, parseUnit } from '../../core/units.ts';
import { splitName } from '../../ingest/names.ts';
import type { Study } from '../spec/study.ts';

/** Keys of `columns` and `units` that name a record's channels. */
export const CHANNEL_KEYS = ['force', 'displacement', 'second'];

export function isHeader(column: Column, header: string): boolean {
  const { name, unit } = splitName(header);
  return (
    column.name === header ||
    (nameKey(name) !== '' && nameKey(column.name) === nameKey(name) && (unit === null ? name.length > 5 : unit === column.unit))
  );
}

/** Applies the study's `columns` and `units`. */
export function withNamesAndUnits<T extends Table>(table: T, { columns = {}, units = {} }: Pick<Study, 'columns' | 'units'>): T {
  const isPresent = (header: string): boolean => table.columns.some((column) => isHeader(column, header));
  // Several channels are averaged; of other headers, the first that the table has is meant.
  const headersOf = (key: string): string[] =>
    CHANNEL_KEYS.includes(key) ? columns[key] : columns[key].filter(isPresent).slice(0, 1);
  const mapped = (column: Column): string | undefined =>
    Object.keys(columns).find((key) => headersOf(key).some((header) => isHeader(column, header)));
  const claimed = new Set(table.columns.map(mapped));
  const chosen = new Set(table.columns.filter(mapped).map(({ sharedHeader }) => sharedHeader));
  const renamed = table.columns.map((original): Column => {
    const column =
      original.sharedHeader && chosen.has(original.sharedHeader) ? { ...original, sharedHeader: undefined } : original;
    const key = mapped(column);
    const typed = [column.name, key, column.quantity, channelOf(column)]
      .flatMap((name) => (name !== undefined && Object.hasOwn(units, name) ? [units[name]] : []))
      .at(0);
    const unit = typed === undefined ? column.unit : (parseUnit(typed)?.name ?? typed);
    const isPoundMass = column.unit === 'lbf' && unit === 'lbm';
    if (column.unit !== null && !isPoundMass && conversion(column.unit, unit) !== 1 && parseUnit(column.unit)) {
      const values = { own: column.unit, unit: unit ?? '' };
      throw new InputError(
        'wrong-unit',
        text(
          'The file says {own}, but `units` says {unit}. Correct one of them.',
          'Die Datei nennt {own}, `units` aber {unit}. Eines von beiden berichtigen.',
          values,
        ),
        placeOf(table, undefined, column),
      );
    }
    if (key === undefined || CHANNEL_KEYS.includes(key)) {
      const known = unit === column.unit ? column.quantity : recognise(column.name, unit)?.name;
      // The study has given this quantity to another column.
      return {
        ...column,
        unit,
        quantity: claimed.has(known) ? undefined : known,
        name: claimed.has(column.name) && key === undefined ? `${column.name}_table` : column.name,
      };
    }
    const isLabel = quantity(key)?.role === 'label';
    return {
      ...column,
      unit,
      ...(quantity(key) ? { quantity: key } : { name: key, quantity: undefined }),
      ...(isLabel && column.texts && { numbers: undefined, flaws: undefined }),
    };
  });
  return { ...table, columns: renamed };
}

/** A header that `columns` names must exist. With records it may be a line of their preamble instead. */
export function checkMapping(table: Table, { columns = {}, curves, places }: Study): void {
  for (const [key, headers] of Object.entries(columns)) {
    const [header] = headers;
    if (
      CHANNEL_KEYS.includes(key) ||
      (curves && key !== 'id') ||
      table.columns.some((column) => headers.some((listed) => isHeader(column, listed)) || column.name === key)
    )
      continue;
    const unknown = text('{file} has no column "{header}". ', '{file} hat keine Spalte „{header}“. ', {
      file: table.file,
      header,
    });
    throw new InputError(
      'no-column',
      concat(
        unknown,
        suggest(
          header,
          table.columns.map(({ name }) => name),
        ),
      ),
      places?.columns,
    );
  }
}

/** Applies the study's `labels`, which name columns and their values in a report. */
export function withLabels(table: Table, labels: Record<string, Value> = {}): Table {
  const all = new Map(Object.entries(labels));
  const columns = table.columns.map((column) => ({
    ...column,
    title: all.get(column.name) ?? column.title,
    labels: !column.numbers && column.texts?.some((cell) => all.has(cell ?? '')) ? all : undefined,
  }));
  return { ...table, columns };
}

export function recognitionNotice(table: Table): Notice[] {
  const read = table.columns.filter(
    (column) => column.numbers && column.quantity !== undefined && column.quantity !== column.name,
  );
  const list = read.map((column) =>
    text('`{header}` → {known}', '`{header}` → {known}', { header: column.name, known: symbol(column.quantity ?? '') }),
  );
  return list.length > 0 ? [info('recognised', text('Columns recognised: {list}.', 'Erkannte Spalten: {list}.', { list }))] : [];
}

function likelyCause(value: number, [least, most]: [number, number], unit: string | null, computed: boolean): Value {
  const factor = [1000, 0.001, 10, 0.1, 100, 0.01, 1e6, 1e-6].find(
    (candidate) => value * candidate >= least && value * candidate <= most,
  );
  if (factor === undefined) return text('Check the value and its sign.', 'Den Wert und sein Vorzeichen prüfen.');
  if (unit === 'kg/m³' && factor === 1000)
    return text(
      'It is probably in g/cm³; correct the unit in the header.',
      'Vermutlich sind es g/cm³; die Einheit in der Überschrift berichtigen.',
    );
  const values = {
    factor: factor > 1 ? factor : Math.round(1 / factor),
    way: factor > 1 ? text('low', 'klein') : text('high', 'groß'),
  };
  return computed
    ? text(
        'It may be {factor} times too {way}: check the units of the load (N or kN) and of the dimensions.',
        'Der Wert ist womöglich {factor}-mal zu {way}: die Einheiten der Last (N oder kN) und der Abmessungen prüfen.',
        values,
      )
    : text(
        'It may be {factor} times too {way}: check the unit in the header, and the decimal mark.',
        'Der Wert ist womöglich {factor}-mal zu {way}: die Einheit in der Überschrift und das Dezimalzeichen prüfen.',
        values,
      );
}

/** Warns of values that no timber test gives. */
export function implausibleValues(table: Table): Notice[] {
  const ids = idsOf(table);
  return table.columns.flatMap((column) => {
    const [known, numbers] = [quantity(column.quantity), column.numbers];
    const factor = known && column.unit !== null ? conversion(column.unit, known.unit) : undefined;
    if (!known?.plausible || !numbers || factor === undefined) return [];
    const [least, most] = known.plausible;
    const rows = allRows(table).filter((row) => numbers[row] * factor < least || numbers[row] * factor > most);
    if (rows.length === 0) return [];
    const message = text(
      '{name} = {value} is implausible ({ids}). {cause}',
      '{name} = {value} ist unplausibel ({ids}). {cause}',
      {
        name: symbol(known.name),
        value: amount(numbers[rows[0]], column.unit),
        ids: some(
          rows.map((row) => ids[row]),
          4,
        ),
        cause: likelyCause(numbers[rows[0]] * factor, known.plausible, column.unit, !column.texts && !column.given),
      },
    );
    return [warning('implausible', column.texts ? at(placeOf(table, rows[0], column), message) : message)];
  });
}

/** Ids that occur more than once, or not at all. `needed` makes that an error. */
export function checkIds(table: Table, needed: boolean): Notice[] {
  const column = idColumn(table);
  if (!column && !needed) return [];
  if (!column)
    throw new InputError(
      'no-column',
      text(
        'No column is recognised as the specimen id. Name it with `columns: { id: HEADER }`.',
        'Keine Spalte wird als Prüfkörperbezeichnung erkannt. Mit `columns: { id: HEADER }` angeben.',
      ),
      placeOf(table),
    );
  const firstRow = new Map<string | null, number>();
  const repeated = allRows(table).filter((row) => {
    const id = labelAt(column, row);
    if (!firstRow.has(id)) firstRow.set(id, row);
    return id !== null && firstRow.get(id) !== row;
  });
  const nameless = allRows(table)
    .filter((row) => labelAt(column, row) === null)
    .map((row) => table.lines[row]);
  const notices =
    nameless.length > 0
      ? [
          warning(
            'no-id',
            at(
              placeOf(table),
              text(
                'Rows without an id count as specimens: line {list}.',
                'Zeilen ohne Bezeichnung zählen als Prüfkörper: Zeile {list}.',
                { list: some(nameless) },
              ),
            ),
          ),
        ]
      : [];
  if (repeated.length === 0) return notices;
  const message = text(
    'These ids occur more than once: {list}. Give each specimen its own.',
    'Diese Bezeichnungen kommen mehrfach vor: {list}. Jedem Prüfkörper eine eigene geben.',
    { list: some([...new Set(repeated.map((row) => labelAt(column, row) ?? ''))]) },
  );
  if (needed) throw new InputError('duplicate-id', message, placeOf(table, repeated[0], column));
  return [...notices, warning('duplicate-id', at(placeOf(table, repeated[0], column), message))];
}
