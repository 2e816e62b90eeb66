import { parse } from 'pathe';
import type { DataFile, FileTable, ReadOptions } from '../../core/document.ts';
import { at, InputError, warning, type Notice } from '../../core/notice.ts';
import { recognise } from '../../core/quantities.ts';
import type { Settings } from '../../core/settings.ts';
import { stacked } from '../../core/stack.ts';
import { columnsNamed, findColumn, idColumn, placeOf, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import { GENERAL_KIND, kindNamed } from '../../evaluate/kinds.ts';
import { splitName } from '../../ingest/names.ts';
import { withNamesAndUnits } from './columns.ts';
import { withConstants } from './constants.ts';
import { joinedOn } from './joining.ts';
import { sortSettings } from '../records/settings.ts';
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

/** The `set` beside one table. */
function withOwnSettings(
  table: Table,
  set: Settings,
  { test, columns = {} }: Pick<Study, 'test' | 'columns'>,
  notices: Notice[],
): Table {
  const sorted = sortSettings(test === undefined ? GENERAL_KIND : kindNamed(test), set, false);
  const name = Object.keys(set).find((key) => Object.hasOwn(sorted.words, key));
  if (name !== undefined) {
    const message = text(
      "`{name}` cannot differ between tables. Move it to the study's own `set`.",
      '`{name}` kann sich nicht je Tabelle unterscheiden. In das `set` der Studie verschieben.',
      { name },
    );
    throw new InputError('bad-setting', message, placeOf(table));
  }
  return withConstants(table, { ...sorted, constants: set }, Object.keys(columns), notices).table;
}

/** The study's specimen tables as one: stacked where one continues the other, else joined. */
export async function loadSpecimens(
  study: Pick<Study, 'test' | 'read' | 'columns' | 'units'>,
  sources: TableSource[],
  inputs: Inputs,
  wanted: string[],
  notices: Notice[],
): Promise<Table> {
  let parts: Table[] = [];
  let origins: string[] = [];
  // Whether a table continues the first is judged by what their files hold.
  let firstAsRead: Table | undefined;
  const whole = (): Table => {
    if (parts.length === 1) return parts[0];
    const labelled = parts.every((part) => findColumn(part, 'series'));
    return labelled ? stacked(parts.map((part) => underNamesOf(parts[0], part))) : stackedParts(parts, origins, notices);
  };
  for (const { set, ...source } of sources) {
    const options = { ...study.read, ...source, named: Object.values(study.columns ?? {}).flat() };
    const read = withNamesAndUnits(
      chooseTable(await inputs.readTables(source.file, options, LARGE_TABLE), options, wanted, notices),
      study,
    );
    const next = set ? withOwnSettings(read, set, study, notices) : read;
    if (!firstAsRead || (source.on === undefined && (continues(firstAsRead, read) || continues(parts[0], next)))) {
      firstAsRead ??= read;
      parts.push(next);
      origins.push(source.table ?? parse(source.file).name);
    } else {
      parts = [joinedOn(whole(), next, source.on ?? 'id', Object.keys(study.columns ?? {}), notices)];
      origins = origins.slice(0, 1);
      firstAsRead = parts[0];
    }
  }
  return parts.length > 0 ? whole() : { file: '', columns: [], length: 0, lines: [] };
}
