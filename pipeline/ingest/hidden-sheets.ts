import type { DataFile, FileTable, ReadOptions } from '../core/document.ts';
import { at, info, InputError, warning } from '../core/notice.ts';
import { text } from '../core/text.ts';
import { filled, HEADER_WITHIN, type Grid } from './grid.ts';
import { splitName } from './names.ts';
import { tablesIn } from './structure.ts';

function sharesColumn(grid: Grid, table: FileTable): boolean {
  const names = new Set(grid.rows.slice(0, HEADER_WITHIN).flatMap((row) => filled(row).map((cell) => splitName(cell).name)));
  return table.columns.some(({ name, numbers }) => numbers && names.has(name));
}

/** The tables of a workbook. Hidden sheets are read only when a table is asked for, as it may be one of them. */
export function tablesInSheets(sheets: Grid[], file: string, options: ReadOptions): Pick<DataFile, 'tables' | 'decimal'> {
  const hidden = sheets.filter(({ isHidden, rows }) => isHidden && rows.length > 0);
  if (hidden.length === 0 || options.table !== undefined) return tablesIn(sheets, file, options);
  const message = text(
    'Hidden sheets are left out: {names}. To use one, unhide it or name it with `--table "{first}"` or `table`.',
    'Ausgeblendete Blätter bleiben unberücksichtigt: {names}. Um eines zu verwenden, es einblenden oder mit `--table "{first}"` bzw. `table` nennen.',
    { names: hidden.map(({ sheet }) => sheet ?? ''), first: hidden[0].sheet ?? '' },
  );
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  if (visible.every(({ rows }) => rows.length < 2)) throw new InputError('no-table', message, { file });
  const found = tablesIn(visible, file, options);
  // A hidden list of choices is no news, but hidden results are.
  const matters = hidden.some((grid) => found.tables.some((table) => sharesColumn(grid, table)));
  const notice = (matters ? warning : info)('hidden-sheets', at({ file }, message));
  return { ...found, tables: found.tables.map((table) => ({ ...table, notices: [...table.notices, notice] })) };
}
