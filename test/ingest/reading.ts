import * as XLSX from '@e965/xlsx';
import { findColumn, numbersOf } from '../../pipeline/core/table.ts';
import { readDataFile } from '../../pipeline/ingest/read.ts';
import { resultsOf, folderWith } from '../helpers.ts';

export const read = (content: string | Uint8Array, options = {}) =>
  readDataFile(typeof content === 'string' ? Buffer.from(content) : content, 'data', options);

export async function firstTable(content: string | Uint8Array, options = {}) {
  return (await read(content, options)).tables[0];
}

/** The mean of a column in a study of one file. `columns` is that key of the study, in YAML. */
export async function meanOf(content: string | Buffer, column: string, columns = '{}'): Promise<number> {
  const study = `specimens: t.csv\ncolumns: ${columns}\nanalyses: [{ describe: ${column}, id: it }]`;
  return (await resultsOf(folderWith({ 'study.yaml': study, 't.csv': content }))).it.tables.groups.rows[0].mean;
}

export const numbers = (table, name: string) => [...numbersOf(table, findColumn(table, name))];
export const texts = (table, name: string) => findColumn(table, name).texts;
export const headings = (table) => table.columns.map(({ name, unit }) => (unit ? `${name} [${unit}]` : name));

/** A workbook from rows of cells per sheet. `merges` are ranges of the first sheet. */
export function workbook(sheets: Record<string, unknown[][]>, { bookType = 'xlsx', merges = [] } = {}): Buffer {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  book.Sheets[book.SheetNames[0]]['!merges'] = merges.map((range) => XLSX.utils.decode_range(range));
  return XLSX.write(book, { type: 'buffer', bookType });
}
