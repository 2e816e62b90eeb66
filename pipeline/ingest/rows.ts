import { at } from '../core/notice.ts';
import { recognise } from '../core/quantities.ts';
import { cellOf, type Cell, type Row } from '../core/result.ts';
import { NO_FILE, type Column, type Table } from '../core/table.ts';
import { text } from '../core/text.ts';
import { splitName } from './names.ts';

const isMissing = (cell: Cell): boolean => cell === null || cell === '' || (typeof cell === 'number' && Number.isNaN(cell));

/** A table from a program's rows. A unit stands in `columns`, or in the key as in a file's header: `F_max [kN]`. */
export function tableFromRows(rows: readonly Row[], declared?: readonly { name: string; unit?: string | null }[]): Table {
  const file = NO_FILE;
  const keys = declared ?? [...new Set(rows.flatMap((row) => Object.keys(row)))].map((name) => ({ name, unit: null }));
  const columns = keys.map(({ name: key, unit: given }): Column => {
    const { name, unit } = given ? { name: key, unit: given } : splitName(key);
    const cells = rows.map((row) => cellOf(row, key));
    const column = {
      name,
      unit,
      quantity: recognise(name, unit)?.name,
      texts: cells.map((cell) => (isMissing(cell) ? null : String(cell))),
    };
    if (column.quantity === 'id' || !cells.some((cell) => typeof cell === 'number' && !isMissing(cell))) return column;
    const flaws = cells.map((cell, row) => {
      if (isMissing(cell) || Number.isFinite(cell)) return undefined;
      const message = text(
        '"{cell}" is not a finite number. Pass a number or null.',
        '„{cell}“ ist keine endliche Zahl. Eine Zahl oder null übergeben.',
        { cell: String(cell) },
      );
      return { code: 'not-a-number', text: at({ file, line: row + 1, column: name }, message) };
    });
    return {
      ...column,
      numbers: Float64Array.from(cells, (cell) => (Number.isFinite(cell) ? Number(cell) : NaN)),
      flaws: flaws.some(Boolean) ? flaws : undefined,
    };
  });
  return { file, columns, length: rows.length, lines: rows.map((_, row) => row + 1) };
}
