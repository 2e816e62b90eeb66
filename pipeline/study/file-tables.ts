import type { FileTable } from '../core/document.ts';
import { toResult, type OutcomeTable, type Result } from '../core/result.ts';
import { allRows, labelAt, type Column } from '../core/table.ts';
import type { Inputs } from './inputs.ts';
import type { Study } from './spec/study.ts';
import { withNamesAndUnits } from './specimens/columns.ts';
import { tableNamed } from './specimens/table-named.ts';

/** A cell that is no number stays as it was typed, so that it is refused where it is used and not lost. */
function cellAt(column: Column, row: number): string | number | null {
  return column.numbers && column.quantity !== 'id' && !column.flaws?.[row] ? column.numbers[row] : labelAt(column, row);
}

function asRows(table: FileTable): OutcomeTable {
  const columns = table.columns.map(({ name, unit }) => ({ name, unit }));
  const rows = allRows(table).map((row) => Object.fromEntries(table.columns.map((column) => [column.name, cellAt(column, row)])));
  return { caption: table.name, keys: 0, columns, rows };
}

function preambleOf(tables: FileTable[]): OutcomeTable {
  const columns = ['table', 'name', 'text', 'value', 'unit'].map((name) => ({ name }));
  return {
    caption: '',
    keys: 0,
    columns,
    rows: tables.flatMap(({ name, metadata }) => metadata.map((entry) => ({ table: name, ...entry }))),
  };
}

/** Below this many bytes a file keeps each cell as typed, which ids such as 007 need. */
const LARGE_FILE = 10_000_000;

/** A file's tables as they stand, by their sheets' names or their numbers, and the lines above them as `preamble`. */
export async function fileTables(file: string, study: Pick<Study, 'read' | 'units'>, inputs: Inputs): Promise<Result> {
  const data = await inputs.readTables(file, study.read, LARGE_FILE);
  const chosen = study.read?.table === undefined ? data.tables : [tableNamed(data, study.read.table)];
  const tables = chosen.map((table) => withNamesAndUnits(table, study));
  const flaws = tables.flatMap(({ columns }) => columns.flatMap((column) => column.flaws?.find(Boolean) ?? []));
  const named = Object.fromEntries(tables.map((table) => [table.name, asRows(table)]));
  return toResult({
    tables: { ...named, ...(!('preamble' in named) && { preamble: preambleOf(tables) }) },
    notices: [...tables.flatMap(({ notices }) => notices), ...flaws.map((flaw) => ({ ...flaw, level: 'warning' as const }))],
  });
}
