import { parse } from 'pathe';
import type { DataFile, FileTable, ReadOptions } from '../../core/document.ts';
import { at, info, InputError, warning, type Notice } from '../../core/notice.ts';
import { recognise } from '../../core/quantities.ts';
import { stacked } from '../../core/stack.ts';
import {
  allRows,
  columnsNamed,
  findColumn,
  getColumn,
  idColumn,
  labelAt,
  pickRows,
  placeOf,
  type Table,
} from '../../core/table.ts';
import { some, text } from '../../core/text.ts';
import { splitName } from '../../ingest/names.ts';
import { withNamesAndUnits } from './columns.ts';
import type { Inputs } from '../inputs.ts';
import { tableNamed } from './table-named.ts';
import { continues, stackedBlocks, stackedParts, underNamesOf } from './stacking.ts';
import type { Study, TableSource } from '../spec/study.ts';

/** Bytes. Below this a specimen table keeps every cell as typed. */
const LARGE_TABLE = 10_000_000;

/** Refuses a table that has a column per specimen, as the quantities in its column of ids show. */
function refuseTransposed(table: Table): void {
  const names = idColumn(table)?.texts?.map((cell) => splitName(cell ?? '')) ?? [];
  if (names.filter(({ name, unit }) => unit !== null && recognise(name, unit)).length <= names.length / 2) return;
  const turned = text(
    'The specimens stand in columns, but a row per specimen is needed. In Excel, copy the table and use Paste Special, Transpose.',
    'Die Prüfkörper stehen in Spalten; nötig ist eine Zeile je Prüfkörper. In Excel die Tabelle kopieren und mit „Inhalte einfügen, Transponieren“ drehen.',
  );
  throw new InputError('transposed', turned, placeOf(table));
}

/** The one table of a file that has the `wanted` columns, or failing that an id. */
export function chooseTable(data: DataFile, options: ReadOptions, wanted: string[], notices: Notice[]): Table {
  const narrowed = [
    (table: Table) => wanted.length > 0 && wanted.every((name) => columnsNamed(table, name).length > 0),
    idColumn,
  ].reduce<FileTable[]>(
    (pool, test) => (pool.some(test) ? pool.filter(test) : pool),
    options.table === undefined ? data.tables : [tableNamed(data, options.table)],
  );
  if (!narrowed.every((table) => continues(narrowed[0], table))) {
    const values = {
      names: narrowed.map(({ name, length }) => `"${name}" (${length})`),
      file: data.file,
      first: narrowed[0].name,
    };
    throw new InputError(
      'ambiguous-table',
      text(
        'The file holds several tables: {names}. Choose with `--table "{first}"` or `specimens: { file: {file}, table: {first} }`.',
        'Die Datei enthält mehrere Tabellen: {names}. Mit `--table "{first}"` oder `specimens: { file: {file}, table: {first} }` auswählen.',
        values,
      ),
      { file: data.file },
    );
  }
  const unused =
    options.table === undefined ? data.tables.filter((table) => !narrowed.includes(table)).map(({ name }) => name) : [];
  if (unused.length > 0)
    notices.push(
      warning(
        'other-tables',
        at(
          { file: data.file },
          text(
            'Tables not used: {unused}. Choose with `table` to silence this.',
            'Nicht verwendete Tabellen: {unused}. Mit `table` wählen, um diese Meldung abzustellen.',
            { unused },
          ),
        ),
      ),
    );
  if (narrowed[0].length < 100) refuseTransposed(narrowed[0]);
  notices.push(...new Set(narrowed.flatMap((table) => table.notices)));
  return stackedBlocks(narrowed, notices);
}

function joinedOn(base: Table, other: Table, key: string, notices: Notice[]): Table {
  const [own, foreign] = [base, other].map((table) => {
    const column = getColumn(table, key);
    return allRows(table).map((row) => labelAt(column, row) ?? '');
  });
  const rowOf = new Map<string, number>();
  foreign.forEach((value, row) => {
    if (rowOf.has(value))
      throw new InputError(
        'duplicate-id',
        text(
          '"{value}" occurs twice, so the tables cannot be joined. Keep one row.',
          '„{value}“ kommt doppelt vor; die Tabellen lassen sich nicht verbinden. Eine Zeile behalten.',
          { value },
        ),
        placeOf(other, row, getColumn(other, key)),
      );
    rowOf.set(value, row);
  });
  const present = new Set(own);
  const [unmatched, spare] = [[...present].filter((value) => !rowOf.has(value)), foreign.filter((value) => !present.has(value))];
  // A table of values per series need not cover every series.
  if (unmatched.length > 0)
    notices.push(
      (key === 'id' ? warning : info)(
        'not-joined',
        at(placeOf(other), text('There is no row for {list}.', 'Es fehlt eine Zeile für {list}.', { list: some(unmatched) })),
      ),
    );
  if (spare.length > 0)
    notices.push(
      warning(
        'not-joined',
        at(
          placeOf(other),
          text('Left out, as they are not in {file}: {list}.', 'Nicht verwendet, da nicht in {file}: {list}.', {
            file: base.file,
            list: some(spare),
          }),
        ),
      ),
    );
  const aligned = pickRows(
    other,
    own.map((value) => rowOf.get(value) ?? -1),
  );
  const added = aligned.columns
    .filter((column) => column !== getColumn(aligned, key))
    .flatMap((column) => {
      const twin = base.columns.find(({ name }) => name === column.name);
      const differing =
        twin &&
        allRows(base).find(
          (row) => labelAt(column, row) !== null && (labelAt(column, row) !== labelAt(twin, row) || column.unit !== twin.unit),
        );
      if (differing === undefined) return twin ? [] : [{ ...column, file: other.file }];
      throw new InputError(
        'column-twice',
        text(
          '{other} has this column too, with another value. Rename one of the two.',
          '{other} hat diese Spalte ebenfalls, mit anderem Wert. Eine der beiden umbenennen.',
          { other: other.file },
        ),
        placeOf(base, differing, twin),
      );
    });
  return { ...base, columns: [...base.columns, ...added] };
}

/** The study's specimen tables as one: stacked where one continues the other, else joined. */
export async function loadSpecimens(
  study: Pick<Study, 'read' | 'columns' | 'units'>,
  sources: TableSource[],
  inputs: Inputs,
  wanted: string[],
  notices: Notice[],
): Promise<Table> {
  let parts: Table[] = [];
  let origins: string[] = [];
  const whole = (): Table => {
    if (parts.length === 1) return parts[0];
    const labelled = parts.every((part) => findColumn(part, 'series'));
    return labelled ? stacked(parts.map((part) => underNamesOf(parts[0], part))) : stackedParts(parts, origins, notices);
  };
  for (const source of sources) {
    const options = { ...study.read, ...source, named: Object.values(study.columns ?? {}).flat() };
    const next = withNamesAndUnits(
      chooseTable(await inputs.readTables(source.file, options, LARGE_TABLE), options, wanted, notices),
      study,
    );
    if (parts.length === 0 || (source.on === undefined && continues(parts[0], next))) {
      parts.push(next);
      origins.push(source.table ?? parse(source.file).name);
    } else [parts, origins] = [[joinedOn(whole(), next, source.on ?? 'id', notices)], origins.slice(0, 1)];
  }
  return parts.length > 0 ? whole() : { file: '', columns: [], length: 0, lines: [] };
}
